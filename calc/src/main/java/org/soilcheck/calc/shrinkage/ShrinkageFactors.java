package org.soilcheck.calc.shrinkage;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/**
 * What a shrinkage test gives: AASHTO T 92 sections 5 to 9.
 *
 * @param disagreement how far apart the two formulas for the limit are, where the particle density is known
 */
public record ShrinkageFactors(
        Amount moisture, Amount limit, @Nullable Amount disagreement) {
    public static final Derived LIMIT = Derived.percent("shrinkageLimit");
    public static final Derived RATIO = Derived.of("shrinkageRatio", Unit.NONE, 2);
    public static final Derived VOLUMETRIC_CHANGE = Derived.percent("volumetricChange");
    public static final Derived LINEAR_SHRINKAGE = Derived.of("linearShrinkage", Unit.PERCENT, 0);
    public static final Derived LIMIT_FROM_GRAVITY = Derived.percent("shrinkageLimitFromGravity");
    public static final List<Derived> QUANTITIES =
            List.of(Moisture.CONTENT, LIMIT, RATIO, VOLUMETRIC_CHANGE, LINEAR_SHRINKAGE, LIMIT_FROM_GRAVITY);

    private static final Derived WET_VOLUME = Derived.of("wetVolume", Unit.CM3, 2);
    private static final Derived DRY_VOLUME = Derived.of("dryVolume", Unit.CM3, 2);

    public static ShrinkageFactors of(Shrinkage test, Worksheet sheet) {
        Term dryMass = Term.of("dishAndDrySoil", test.dishAndDrySoil()).less("dishMass", test.dishMass());
        Term water = Term.of("dishAndWetSoil", test.dishAndWetSoil()).less("dishAndDrySoil", test.dishAndDrySoil());
        Term wetVolume = sheet.step(WET_VOLUME, 0, test.wetTerm()).exact();
        Term dryVolume = sheet.step(DRY_VOLUME, 0, test.dryTerm()).exact();
        Quantity moisture = sheet.derive(Moisture.CONTENT, water.percentOf(dryMass));
        Quantity limit = sheet.derive(
                LIMIT, moisture.exact().minus(wetVolume.minus(dryVolume).percentOf(dryMass)));
        Term ratio = sheet.derive(RATIO, dryMass.over(dryVolume)).exact();
        Term from = test.givenMoisture() == null ? moisture.exact() : Term.of("givenMoisture", test.givenMoisture());
        Term change = sheet.derive(VOLUMETRIC_CHANGE, from.minus(limit.exact()).times(ratio))
                .exact();
        Term remaining = Term.HUNDRED.over(
                ImpossibleReading.unlessPositive(change.plus(Term.HUNDRED), "givenMoisture", "far-below-limit"));
        Term side =
                Term.call("cbrt", BigDecimal.valueOf(Math.cbrt(remaining.value().doubleValue())), List.of(remaining));
        sheet.derive(LINEAR_SHRINKAGE, Term.HUNDRED.times(Term.ONE.minus(side)));
        Amount disagreement = null;
        if (test.particleDensity() != null) {
            Term voids = Term.ONE.over(ratio).minus(Term.ONE.over(Term.of("particleDensity", test.particleDensity())));
            disagreement = sheet.derive(LIMIT_FROM_GRAVITY, Term.HUNDRED.times(voids))
                    .amount()
                    .minus(limit.amount())
                    .abs();
        }
        return new ShrinkageFactors(moisture.amount(), limit.amount(), disagreement);
    }
}
