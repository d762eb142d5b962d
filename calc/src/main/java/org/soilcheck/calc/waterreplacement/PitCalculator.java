package org.soilcheck.calc.waterreplacement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** ASTM D5030 sections 12 and 13. Works in kg and litres, or in pounds and cubic feet. */
public final class PitCalculator {
    public static final Derived PIT_VOLUME = Derived.of("pitVolume", Unit.M3, 4).us(Unit.FT3, 2);
    public static final Derived WET_DENSITY = density("wetDensity");
    public static final Derived DRY_DENSITY = density("dryDensity");
    public static final Derived CONTROL_DRY_DENSITY = density("controlDryDensity");
    public static final Derived DRY_UNIT_WEIGHT =
            Derived.of("dryUnitWeight", Unit.KN_M3, 2).us(Unit.LBF_FT3, 1);
    public static final List<Derived> QUANTITIES =
            List.of(PIT_VOLUME, WET_DENSITY, Moisture.CONTENT, DRY_DENSITY, DRY_UNIT_WEIGHT, CONTROL_DRY_DENSITY);

    private static final Derived WET_MASS = mass("wetMass");
    private static final Derived BOULDER_SHARE = Derived.percent("boulderShare");
    private static final Derived CONTROL_MOISTURE = Derived.percent("controlMoisture");
    private static final Derived CONTROL_WET_DENSITY = density("controlWetDensity");
    private static final Derived CONTROL_DRY_MASS = mass("controlDryMass");
    private static final Derived OVERSIZE_DRY_MASS = mass("oversizeDryMass");
    private static final Term LITRES_PER_M3 = Term.constant("1000");
    private static final Term FT3_PER_GALLON = Term.constant("0.13368");
    private static final Term GRAVITY = Term.constant("9.807");

    /** The surface-dry gravities of the stones, and the oversize's moisture where the record gives none. */
    public record Gravities(
            @Nullable Amount boulderGravity, @Nullable Amount oversizeGravity, Amount assumedMoisture) {}

    private final WaterReplacement test;
    private final Gravities stones;
    private final Worksheet sheet;

    private PitCalculator(WaterReplacement test, Gravities stones, Worksheet sheet) {
        this.test = test;
        this.stones = stones;
        this.sheet = sheet;
    }

    public static Pit calculate(WaterReplacement test, Gravities stones, Worksheet sheet) {
        return new PitCalculator(test, stones, sheet).pit();
    }

    private Pit pit() {
        Quantity pit = sheet.derive(PIT_VOLUME, sheet.isMetric() ? filled().over(LITRES_PER_M3) : filled());
        Term volume = sheet.isMetric() ? LITRES_PER_M3.times(pit.exact()) : pit.exact();
        Term mass = sheet.step(WET_MASS, 0, Term.of("wetSoil", test.wetSoil()).less("soilTare", test.soilTare()))
                .exact();
        Amount boulderShare = null;
        if (test.boulders() != null) {
            Term boulders = Term.of("boulderMass", test.boulders().wetMass());
            boulderShare =
                    sheet.step(BOULDER_SHARE, 0, boulders.percentOf(mass)).amount();
            mass = without(mass, boulders, "boulders.wetMass");
            volume = without(volume, stoneVolume(boulders, stones.boulderGravity()), "boulders.wetMass");
        }
        Quantity wet = sheet.derive(WET_DENSITY, mass.over(volume));
        FieldDensity control = test.method() == WaterReplacement.Method.B ? controlFraction(mass, volume) : null;
        Quantity moisture =
                sheet.derive(Moisture.CONTENT, control == null ? test.moisture().term() : wholeMoisture(mass, control));
        Quantity dry = sheet.derive(DRY_DENSITY, wet.exact().dried(moisture.exact()));
        sheet.derive(DRY_UNIT_WEIGHT, sheet.isMetric() ? GRAVITY.times(dry.printed()) : dry.printed());
        return new Pit(
                pit.unrounded().to(Unit.M3).rounded(PIT_VOLUME.siPlaces()),
                pit.unrounded().to(Unit.FT3).rounded(PIT_VOLUME.usPlaces()),
                pit.amount(),
                boulderShare,
                new FieldDensity(dry, moisture),
                control);
    }

    private Term filled() {
        Term water;
        if (test.waterWeighed()) {
            water = poured("totalWaterMass", test.totalWaterMass(), "templateWaterMass", test.templateWaterMass())
                    .over(sheet.isMetric() ? Term.WATER : Term.constant("62.3"));
        } else {
            water = poured("totalWater", test.totalWater(), "templateWater", test.templateWater());
            water = sheet.isMetric() ? water : water.times(FT3_PER_GALLON);
        }
        return test.mortarMass() == null || test.mortarDensity() == null
                ? water
                : water.plus(
                        Term.of("mortarMass", test.mortarMass()).over(Term.of("mortarDensity", test.mortarDensity())));
    }

    private static Term poured(
            String totalName, @Nullable WaterUsed total, String templateName, @Nullable WaterUsed template) {
        Term water = Term.of(totalName, requireNonNull(total).used())
                .less(templateName, requireNonNull(template).used());
        return ImpossibleReading.unlessPositive(water, totalName, "no-water-in-pit");
    }

    private FieldDensity controlFraction(Term mass, Term volume) {
        Term controlMass = without(mass, oversizeMass(), "oversize.wetMass");
        Term controlVolume = without(volume, stoneVolume(oversizeMass(), stones.oversizeGravity()), "oversize.wetMass");
        Quantity moisture = sheet.step(CONTROL_MOISTURE, 0, test.moisture().term());
        Quantity wet = sheet.step(CONTROL_WET_DENSITY, 0, controlMass.over(controlVolume));
        return new FieldDensity(sheet.derive(CONTROL_DRY_DENSITY, wet.exact().dried(moisture.exact())), moisture);
    }

    private Term wholeMoisture(Term mass, FieldDensity control) {
        Term oversizeMoisture = requireNonNull(test.site().oversize()).moistureOr(stones.assumedMoisture());
        Term fine = sheet.step(
                        CONTROL_DRY_MASS,
                        0,
                        mass.minus(oversizeMass())
                                .dried(requireNonNull(control.moisture()).exact()))
                .exact();
        Term coarse = sheet.step(OVERSIZE_DRY_MASS, 0, oversizeMass().dried(oversizeMoisture))
                .exact();
        Term dryMass = fine.plus(coarse);
        sheet.derive(OversizeCorrection.PERCENT, coarse.percentOf(dryMass));
        return mass.minus(dryMass).percentOf(dryMass);
    }

    private Term oversizeMass() {
        return Term.of(
                "oversizeMass",
                requireNonNull(requireNonNull(test.site().oversize()).wetMass()));
    }

    private Term stoneVolume(Term mass, @Nullable Amount gravity) {
        return mass.over(Term.of("bulkGravity", requireNonNull(gravity))
                .times(Term.constant(sheet.isMetric() ? "1.000" : "62.4")));
    }

    private static Term without(Term whole, Term stones, String field) {
        return ImpossibleReading.unlessPositive(whole.minus(stones), field, "stones-fill-pit");
    }

    private static Derived density(String name) {
        return Derived.of(name, Unit.MG_M3, 3).us(Unit.LB_FT3, 1);
    }

    private static Derived mass(String name) {
        return Derived.of(name, Unit.KILOGRAM, 2).us(Unit.POUND, 2);
    }
}
