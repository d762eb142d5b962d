package org.soilcheck.calc.lot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.soilcheck.calc.units.Amount;

/** How likely the pattern of a lot's results is by chance alone. Chances are in %. */
public final class Scatter {
    public static final int FEWEST_VALUES = 3;

    private final double[] degrees;
    private final double mean;
    private final double deviation;
    private final Amount extreme;

    /** Takes at least {@link #FEWEST_VALUES} values of K. */
    public Scatter(List<Amount> values) {
        degrees = new double[values.size()];
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = values.get(i).value().doubleValue();
        }
        Arrays.sort(degrees);
        mean = Arrays.stream(degrees).average().orElseThrow();
        deviation = Math.sqrt(Arrays.stream(degrees)
                        .map(degree -> (degree - mean) * (degree - mean))
                        .sum()
                / (degrees.length - 1));
        double lowest = degrees[0];
        double highest = degrees[degrees.length - 1];
        extreme = percent(highest - mean > mean - lowest ? highest : lowest);
    }

    public Amount deviation() {
        return percent(deviation).rounded(2);
    }

    /** The chance of so little scatter from a method whose own standard deviation is as given (chi-square). */
    public Amount chanceOfUniformity(Amount methodDeviation) {
        double ratio = deviation / methodDeviation.value().doubleValue();
        int freedom = degrees.length - 1;
        return chance(new ChiSquaredDistribution(freedom).cumulativeProbability(freedom * ratio * ratio));
    }

    /** How many values lie from the limit up to a window above it. */
    public Amount countJustAbove(Amount limit, Amount window) {
        return Amount.count(countIn(limit, limit.plus(window)));
    }

    /**
     * The chance of so many values just above the limit and so few just below it. Real soil does not know where
     * the limit is, so a value that close is as likely on either side (binomial).
     */
    public Amount chanceOfPileUp(Amount limit, Amount window) {
        int above = countIn(limit, limit.plus(window));
        int below = countIn(limit.minus(window), limit);
        return chance(above == 0 ? 1 : new BinomialDistribution(above + below, 0.5).cumulativeProbability(below));
    }

    /** The value farthest from the mean. */
    public Amount extreme() {
        return extreme;
    }

    /** The chance of a value as far out as the extreme one (Grubbs, two-sided). */
    public Amount chanceOfOutlier() {
        int n = degrees.length;
        if (degrees[0] == degrees[n - 1]) {
            return chance(1);
        }
        double grubbs = Math.abs(extreme().value().doubleValue() - mean) / deviation;
        double room = (n - 1.0) * (n - 1.0) - n * grubbs * grubbs;
        if (room <= 0) {
            return chance(0);
        }
        double t = grubbs * Math.sqrt(n * (n - 2.0) / room);
        return chance(Math.min(1, 2.0 * n * new TDistribution(n - 2.0).cumulativeProbability(-t)));
    }

    private int countIn(Amount from, Amount below) {
        double start = from.value().doubleValue();
        double end = below.value().doubleValue();
        int count = 0;
        for (double degree : degrees) {
            count += degree >= start && degree < end ? 1 : 0;
        }
        return count;
    }

    private static Amount chance(double probability) {
        return percent(100 * probability).rounded(2);
    }

    private static Amount percent(double value) {
        return Amount.percent(BigDecimal.valueOf(value));
    }
}
