package org.soilcheck.calc.sandcone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/**
 * What a sand calibration gives: AASHTO T 191 section 4.
 *
 * @param variation the largest distance of a trial from the mean, in % of the mean
 * @param spread the highest trial less the lowest, in % of the mean
 */
public record CalibratedSand(Amount trialCount, Quantity variation, Amount spread) {
    public static final Derived CONE_CORRECTION =
            Derived.of("coneCorrection", Unit.GRAM, 0).us(Unit.POUND, 2);
    public static final Derived SAND_DENSITY = Derived.of("sandDensity", Unit.G_CM3, 4);
    public static final Derived SAND_VARIATION = Derived.percent("sandVariation");
    public static final List<Derived> QUANTITIES = List.of(CONE_CORRECTION, SAND_DENSITY, SAND_VARIATION);

    public static CalibratedSand of(SandCalibration test, Worksheet sheet) {
        Quantity cone = sheet.derive(
                CONE_CORRECTION, Term.of("coneBefore", test.coneBefore()).less("coneAfter", test.coneAfter()));
        Term volume = Term.of("containerVolume", test.containerVolume().to(Unit.CM3));
        List<Term> densities = new ArrayList<>();
        for (SandTrial trial : test.trials()) {
            Term sand = Term.of("before", trial.before().to(Unit.GRAM))
                    .less("after", trial.after().to(Unit.GRAM))
                    .less(cone.name(), cone.unrounded().to(Unit.GRAM));
            ImpossibleReading.unlessPositive(sand, "trials[" + densities.size() + "].after", "less-than-cone");
            densities.add(sheet.step(SAND_DENSITY, densities.size() + 1, sand.over(volume))
                    .exact());
        }
        Term mean = sheet.derive(SAND_DENSITY, Term.mean(densities)).exact();
        Term lowest = Collections.min(densities, Comparator.comparing(Term::value));
        Term highest = Collections.max(densities, Comparator.comparing(Term::value));
        Term farthest = Term.of(
                "farthestTrial",
                Collections.max(
                                List.of(lowest, highest),
                                Comparator.comparing(
                                        trial -> trial.minus(mean).value().abs()))
                        .value());
        return new CalibratedSand(
                Amount.count(densities.size()),
                sheet.derive(SAND_VARIATION, farthest.minus(mean).abs().percentOf(mean)),
                Amount.percent(highest.minus(lowest).percentOf(mean).value()).rounded(1));
    }
}
