package org.soilcheck.calc.lot;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.special.Beta;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** The arithmetic of a lot, on one K for each location. */
public final class LotStatistics {
    public static final Derived TEST_COUNT = Derived.of("testCount", Unit.NONE, 0);
    public static final Derived REQUIRED_TESTS = Derived.of("requiredTests", Unit.NONE, 0);
    public static final Derived MEAN = Derived.percent("meanCompaction");
    public static final Derived LOWEST = Derived.percent("lowestCompaction");
    public static final Derived DEVIATION = Derived.of("standardDeviation", Unit.PERCENT, 2);
    public static final Derived PWL = Derived.percent("pwl");
    public static final Derived PAY_FACTOR = Derived.percent("payFactor");
    public static final Derived MEAN_DENSITY =
            Derived.of("meanDryDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final Derived LOWEST_DENSITY =
            Derived.of("lowestDryDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final List<Derived> QUANTITIES =
            List.of(TEST_COUNT, REQUIRED_TESTS, MEAN, LOWEST, DEVIATION, PWL, PAY_FACTOR, MEAN_DENSITY, LOWEST_DENSITY);

    /** The estimator's beta distribution has no shape with fewer. */
    public static final int FEWEST_FOR_PWL = 3;

    private static final Derived CHARACTERISTIC = Derived.percent("characteristicCompaction");
    private static final Derived QUALITY_INDEX = Derived.of("qualityIndex", Unit.NONE, 4);
    private static final int NOISE_FREE_PLACES = 9;

    private final Worksheet sheet;
    private final int count;
    private final Term mean;
    private final @Nullable Term deviation;

    /** Writes the mean, the lowest value and the standard deviation of at least one K. */
    public LotStatistics(List<Amount> degrees, Worksheet sheet) {
        this.sheet = sheet;
        count = degrees.size();
        List<Term> values =
                degrees.stream().sorted().map(degree -> Term.of("K", degree)).toList();
        mean = sheet.derive(MEAN, Term.mean(values)).exact();
        sheet.derive(LOWEST, Term.call("min", values.get(0).value(), values));
        deviation = count < 2
                ? null
                : sheet.derive(DEVIATION, Term.deviation(values)).exact();
    }

    /** Writes the mean and the lowest of at least one dry density. */
    public static void densities(List<Amount> densities, Worksheet sheet) {
        List<Term> values = densities.stream()
                .sorted()
                .map(density -> Term.of("dryDensity", density.to(MEAN_DENSITY.unit(sheet.system()))))
                .toList();
        sheet.derive(MEAN_DENSITY, Term.mean(values));
        sheet.derive(LOWEST_DENSITY, Term.call("min", values.get(0).value(), values));
    }

    /** The largest of the counts that the terms ask for, as far as the lot's size is known. */
    public static Amount requiredTests(Lot lot, Terms terms, Worksheet sheet) {
        List<Term> counts = new ArrayList<>();
        counts.add(terms.minTests() == null ? Term.ONE : Term.of("minTests", terms.minTests()));
        if (lot.area() != null && terms.areaPerTest() != null) {
            counts.add(perTest("area", lot.area(), terms.areaPerTest()));
        }
        if (lot.volume() != null && terms.volumePerTest() != null) {
            counts.add(perTest("volume", lot.volume(), terms.volumePerTest()));
        }
        if (terms.acceptance() == AcceptanceMethod.PWL) {
            counts.add(Term.constant(BigDecimal.valueOf(FEWEST_FOR_PWL)));
        }
        BigDecimal largest = counts.stream().map(Term::value).reduce(BigDecimal.ZERO, BigDecimal::max);
        return sheet.derive(REQUIRED_TESTS, Term.call("max", largest, counts)).amount();
    }

    /** The mean less k standard deviations; null where that needs a deviation and one value has none. */
    public @Nullable Amount characteristic(@Nullable Amount kFactor) {
        if (kFactor == null || kFactor.value().signum() == 0) {
            return sheet.step(CHARACTERISTIC, 0, mean).amount();
        }
        return deviation == null
                ? null
                : sheet.step(
                                CHARACTERISTIC,
                                0,
                                mean.minus(Term.of("kFactor", kFactor).times(deviation)))
                        .amount();
    }

    /** Null with too few values. */
    public @Nullable Amount percentWithinLimits(Terms terms) {
        if (deviation == null || count < FEWEST_FOR_PWL) {
            return null;
        }
        Term margin = mean.minus(Term.of("minCompaction", requireNonNull(terms.minCompaction())));
        Term pwl;
        if (deviation.value().signum() == 0) {
            pwl = margin.value().signum() < 0 ? Term.constant("0") : Term.HUNDRED;
        } else {
            Term quality = sheet.step(QUALITY_INDEX, 0, margin.over(deviation)).exact();
            BigDecimal estimate =
                    BigDecimal.valueOf(percentWithinLimits(quality.value().doubleValue(), count));
            pwl = Term.call("pwl", estimate, List.of(quality, Term.of("testCount", Amount.count(count))));
        }
        return sheet.derive(PWL, terms.pwlRule() == Terms.PwlRule.TABLE ? ceiling(pwl) : pwl)
                .amount();
    }

    /** The estimate from a quality index and the number of values. */
    public static double percentWithinLimits(double qualityIndex, int count) {
        double x = 0.5 - qualityIndex * Math.sqrt(count) / (2.0 * (count - 1));
        double shape = count / 2.0 - 1;
        return x <= 0 ? 100 : x >= 1 ? 0 : 100 * (1 - Beta.regularizedBeta(x, shape, shape));
    }

    /** Writes the pay factor of the highest band that the PWL reaches, if it reaches one. */
    public static void payFactor(List<PayBand> bands, Amount pwl, Worksheet sheet) {
        bands.stream()
                .filter(band -> !band.fromPwl().isAbove(pwl))
                .max(Comparator.comparing(PayBand::fromPwl))
                .ifPresent(band -> sheet.derive(
                        PAY_FACTOR,
                        Term.of("base", band.base())
                                .plus(Term.of("slope", band.slope()).times(Term.of("pwl", pwl)))));
    }

    private static Term perTest(String name, Amount size, Amount each) {
        return ceiling(Term.of(name, size).over(Term.of(name + "PerTest", each.to(size.unit()))));
    }

    private static Term ceiling(Term term) {
        return Term.call(
                "ceil",
                Decimals.round(term.value(), NOISE_FREE_PLACES).setScale(0, RoundingMode.CEILING),
                List.of(term));
    }
}
