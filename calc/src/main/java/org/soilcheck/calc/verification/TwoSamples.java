package org.soilcheck.calc.verification;

import java.math.BigDecimal;
import java.util.List;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** The F test and the t test of the contractor's K against the engineer's, both two-sided. Each party needs two values or more. */
public final class TwoSamples {
    public static final Derived CONTRACTOR_MEAN = Derived.of("contractorMean", Unit.PERCENT, 2);
    public static final Derived ENGINEER_MEAN = Derived.of("engineerMean", Unit.PERCENT, 2);
    public static final Derived CONTRACTOR_DEVIATION = Derived.of("contractorDeviation", Unit.PERCENT, 2);
    public static final Derived ENGINEER_DEVIATION = Derived.of("engineerDeviation", Unit.PERCENT, 2);
    public static final Derived F_RATIO = Derived.of("fRatio", Unit.NONE, 2);
    public static final Derived F_PROBABILITY = Derived.of("fProbability", Unit.NONE, 5);
    public static final Derived T_STATISTIC = Derived.of("tStatistic", Unit.NONE, 2);
    public static final Derived T_PROBABILITY = Derived.of("tProbability", Unit.NONE, 5);
    public static final List<Derived> QUANTITIES = List.of(
            CONTRACTOR_MEAN,
            CONTRACTOR_DEVIATION,
            ENGINEER_MEAN,
            ENGINEER_DEVIATION,
            F_RATIO,
            F_PROBABILITY,
            T_STATISTIC,
            T_PROBABILITY);

    private static final Derived FREEDOM = Derived.of("degreesOfFreedom", Unit.NONE, 1);
    private static final Derived STANDARD_ERROR = Derived.of("standardError", Unit.PERCENT, 3);

    private record Sample(Term count, Term mean, Term variance) {
        Term freedom() {
            return count.minus(Term.ONE);
        }

        Term meanVariance() {
            return variance.over(count);
        }
    }

    private final Worksheet sheet;
    private final Sample contractor;
    private final Sample engineer;

    /** Writes each party's mean and standard deviation. */
    public TwoSamples(List<Amount> ofContractor, List<Amount> ofEngineer, Worksheet sheet) {
        this.sheet = sheet;
        contractor = sample(ofContractor, "contractorTests", CONTRACTOR_MEAN, CONTRACTOR_DEVIATION, sheet);
        engineer = sample(ofEngineer, "engineerTests", ENGINEER_MEAN, ENGINEER_DEVIATION, sheet);
    }

    /** The contractor's mean less the engineer's. */
    public Amount difference() {
        return Amount.percent(contractor.mean().minus(engineer.mean()).value()).rounded(2);
    }

    /** The chance of variances so far apart. A party whose values are all the same leaves no ratio to write. */
    public Amount compareVariances() {
        boolean wider =
                contractor.variance().value().compareTo(engineer.variance().value()) >= 0;
        Sample larger = wider ? contractor : engineer;
        Sample smaller = wider ? engineer : contractor;
        if (smaller.variance().value().signum() == 0) {
            return sheet.derive(
                            F_PROBABILITY,
                            Term.constant(larger.variance().value().signum() == 0 ? "1" : "0"))
                    .amount();
        }
        Term ratio = sheet.derive(F_RATIO, larger.variance().over(smaller.variance()))
                .exact();
        double below = new FDistribution(number(larger.freedom()), number(smaller.freedom()))
                .cumulativeProbability(number(ratio));
        return sheet.derive(
                        F_PROBABILITY,
                        Term.call(
                                "pF",
                                BigDecimal.valueOf(2 * Math.min(below, 1 - below)),
                                List.of(ratio, larger.freedom(), smaller.freedom())))
                .amount();
    }

    /** The chance of means so far apart: on the pooled variance, or else by Welch's test. */
    public Amount compareMeans(boolean pooled) {
        Term gap = contractor.mean().minus(engineer.mean());
        Term both = contractor.freedom().plus(engineer.freedom());
        Term spread = pooled
                ? contractor
                        .freedom()
                        .times(contractor.variance())
                        .plus(engineer.freedom().times(engineer.variance()))
                        .over(both)
                        .times(Term.ONE.over(contractor.count()).plus(Term.ONE.over(engineer.count())))
                : contractor.meanVariance().plus(engineer.meanVariance());
        if (spread.value().signum() == 0) {
            return sheet.derive(T_PROBABILITY, Term.constant(gap.value().signum() == 0 ? "1" : "0"))
                    .amount();
        }
        Term error = sheet.step(
                        STANDARD_ERROR, 0, Term.call("sqrt", spread.value().sqrt(Decimals.WORKING), List.of(spread)))
                .exact();
        Term freedom = sheet.step(
                        FREEDOM,
                        0,
                        pooled
                                ? both
                                : squared(spread).over(welchShare(contractor).plus(welchShare(engineer))))
                .exact();
        Term statistic = sheet.derive(T_STATISTIC, gap.over(error)).exact();
        double tail = new TDistribution(number(freedom)).cumulativeProbability(-Math.abs(number(statistic)));
        return sheet.derive(T_PROBABILITY, Term.call("pT", BigDecimal.valueOf(2 * tail), List.of(statistic, freedom)))
                .amount();
    }

    private static Sample sample(List<Amount> degrees, String count, Derived mean, Derived deviation, Worksheet sheet) {
        List<Term> values =
                degrees.stream().sorted().map(degree -> Term.of("K", degree)).toList();
        return new Sample(
                Term.of(count, Amount.count(values.size())),
                sheet.derive(mean, Term.mean(values)).exact(),
                squared(sheet.derive(deviation, Term.deviation(values)).exact()));
    }

    private static Term welchShare(Sample sample) {
        return squared(sample.meanVariance()).over(sample.freedom());
    }

    private static Term squared(Term term) {
        return Term.call("square", term.times(term).value(), List.of(term));
    }

    private static double number(Term term) {
        return term.value().doubleValue();
    }
}
