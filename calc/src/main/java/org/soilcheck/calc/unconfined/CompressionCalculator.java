package org.soilcheck.calc.unconfined;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Voids;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** ASTM D2166 section 8. */
public final class CompressionCalculator {
    public static final Derived HEIGHT = Derived.of("height", Unit.MM, 2);
    public static final Derived DIAMETER = Derived.of("diameter", Unit.MM, 2);
    public static final Derived HEIGHT_TO_DIAMETER = Derived.of("heightToDiameter", Unit.NONE, 2);
    public static final Derived STRENGTH = Derived.of("strength", Unit.KPA, 0).us(Unit.TON_FT2, 2);
    public static final Derived SHEAR_STRENGTH =
            Derived.of("shearStrength", Unit.KPA, 0).us(Unit.TON_FT2, 2);
    public static final Derived STRAIN_AT_FAILURE = Derived.percent("strainAtFailure");
    public static final Derived STRAIN_RATE = Derived.of("strainRate", Unit.PERCENT_PER_MINUTE, 2);
    public static final Derived DRY_DENSITY = Derived.of("dryDensity", Unit.G_CM3, 3);
    public static final Derived SATURATION = Derived.percent("saturation");
    public static final Derived SENSITIVITY = Derived.of("sensitivity", Unit.NONE, 1);
    public static final List<Derived> QUANTITIES = List.of(
            HEIGHT,
            DIAMETER,
            HEIGHT_TO_DIAMETER,
            STRAIN_AT_FAILURE,
            STRENGTH,
            SHEAR_STRENGTH,
            STRAIN_RATE,
            Moisture.CONTENT,
            DRY_DENSITY,
            SATURATION,
            SENSITIVITY);

    private static final Term MM3_PER_CM3 = Term.constant("1000");
    private static final Term KPA_PER_TON_FT2 =
            Term.constant(Amount.of("1", Unit.TON_FT2).in(Unit.KPA));
    private static final int SIGNIFICANT_DIGITS = 3;

    private CompressionCalculator() {}

    /** Takes the strength up to {@code strainLimit}, where the test ends if the specimen has not failed. */
    public static Compression calculate(UnconfinedCompression test, Amount strainLimit, Worksheet sheet) {
        Term height =
                sheet.derive(HEIGHT, test.heights().inMillimetres("heights")).exact();
        Quantity diameter = sheet.derive(DIAMETER, test.diameters().inMillimetres("diameters"));
        Quantity ratio = sheet.derive(HEIGHT_TO_DIAMETER, height.over(diameter.exact()));
        StressStrain curve = StressStrain.of(test, height, diameter.exact());
        Optional<StressStrain.Stage> highest = curve.highestUpTo(strainLimit.value(), diameter.exact());
        ImpossibleReading.unlessPositive(
                Term.constant(highest.map(StressStrain.Stage::load).orElse(BigDecimal.ZERO)), "readings", "no-load");
        StressStrain.Stage failure = highest.orElseThrow();
        Quantity strain = sheet.derive(STRAIN_AT_FAILURE, failure.strain());
        Quantity strength = stress(
                STRENGTH, sheet.isMetric() ? failure.stress() : failure.stress().over(KPA_PER_TON_FT2), sheet);
        stress(SHEAR_STRENGTH, strength.exact().over(Term.constant("2")), sheet);
        Amount rate = rate(test, strain, failure.time(), sheet);
        return new Compression(
                diameter.amount(),
                ratio.amount(),
                Amount.count(curve.stages().size()),
                new Amount(curve.highestLoad(), Unit.NEWTON),
                new Amount(curve.last().load(), Unit.NEWTON),
                Amount.percent(curve.last().strain().value()).rounded(1),
                rate,
                timeToFailure(test, strain, failure.time()),
                saturation(test, Term.circle(diameter.exact()).times(height), sheet),
                curve,
                test.strainRate() == null ? null : timedRate(strain, failure.time(), new Worksheet(sheet.system())));
    }

    /** The undisturbed strength over the remoulded one that is already on the sheet. */
    public static void sensitivity(Amount undisturbed, Worksheet sheet) {
        Quantity remoulded = sheet.get(STRENGTH);
        sheet.derive(
                SENSITIVITY,
                Term.of("undisturbedStrength", undisturbed.to(remoulded.amount().unit()))
                        .over(remoulded.exact()));
    }

    /** Three significant digits; in kPa, never finer than 0.01 nor coarser than 1. */
    private static Quantity stress(Derived what, Term stress, Worksheet sheet) {
        BigDecimal significant = stress.value().round(new MathContext(SIGNIFICANT_DIGITS, RoundingMode.HALF_EVEN));
        int places = SIGNIFICANT_DIGITS - (significant.precision() - significant.scale());
        return sheet.derive(what.places(sheet.isMetric() ? Math.max(0, Math.min(2, places)) : places), stress);
    }

    private static @Nullable Amount rate(
            UnconfinedCompression test, Quantity strain, @Nullable BigDecimal time, Worksheet sheet) {
        if (test.strainRate() != null) {
            return sheet.derive(STRAIN_RATE, Term.of("strainRate", test.strainRate()))
                    .amount();
        }
        return timedRate(strain, time, sheet);
    }

    private static @Nullable Amount timedRate(Quantity strain, @Nullable BigDecimal time, Worksheet sheet) {
        return time == null || time.signum() == 0
                ? null
                : sheet.derive(STRAIN_RATE, strain.exact().over(Term.of("time", time)))
                        .amount();
    }

    private static @Nullable Amount timeToFailure(
            UnconfinedCompression test, Quantity strain, @Nullable BigDecimal time) {
        if (time != null) {
            return new Amount(time, Unit.MINUTE).rounded(1);
        }
        return test.strainRate() == null
                ? null
                : new Amount(
                                strain.exact()
                                        .over(Term.of("strainRate", test.strainRate()))
                                        .value(),
                                Unit.MINUTE)
                        .rounded(1);
    }

    private static @Nullable Amount saturation(UnconfinedCompression test, Term volume, Worksheet sheet) {
        if (test.moisture() == null) {
            return null;
        }
        Term moisture = sheet.derive(Moisture.CONTENT, test.moisture().term()).exact();
        if (test.mass() == null) {
            return null;
        }
        Term dry = sheet.derive(
                        DRY_DENSITY,
                        MM3_PER_CM3
                                .times(Term.of("mass", test.mass()))
                                .over(volume)
                                .dried(moisture))
                .exact();
        Term saturation = test.particleDensity() == null
                ? null
                : Voids.saturation(dry, moisture, Term.of("particleDensity", test.particleDensity()));
        return saturation == null ? null : sheet.derive(SATURATION, saturation).amount();
    }
}
