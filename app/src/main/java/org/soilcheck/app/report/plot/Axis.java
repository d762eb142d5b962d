package org.soilcheck.app.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A range of round numbers that holds some values, with a tick at every step. */
record Axis(List<BigDecimal> ticks) {
    private static final int MOST_STEPS = 7;

    /** A margin keeps markers off the frame, except at zero. */
    static Axis around(DoubleSummaryStatistics values) {
        double span = Math.max(values.getMax() - values.getMin(), Math.max(Math.abs(values.getMax()) / 1e6, 1e-3));
        double margin = values.getMax() > values.getMin()
                ? span / 25
                : Math.max(span, Math.min(1, Math.abs(values.getMax()) / 20));
        double low = values.getMin() < 0 ? values.getMin() - margin : Math.max(0, values.getMin() - margin);
        double high = values.getMax() + margin;
        BigDecimal step = step((high - low) / MOST_STEPS);
        BigDecimal first =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        return new Axis(Stream.iterate(first, tick -> tick.subtract(step).doubleValue() < high, step::add)
                .toList());
    }

    double low() {
        return ticks.get(0).doubleValue();
    }

    double high() {
        return ticks.get(ticks.size() - 1).doubleValue();
    }

    /** From 0 at the low end to 1 at the high. */
    double share(double value) {
        return (value - low()) / (high() - low());
    }

    private static BigDecimal step(double least) {
        int power = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.ONE.scaleByPowerOfTen(power + 1));
    }
}
