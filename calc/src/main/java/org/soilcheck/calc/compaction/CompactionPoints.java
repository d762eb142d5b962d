package org.soilcheck.calc.compaction;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;

/** All the points of a compaction test, driest first, and the curve through them. */
public record CompactionPoints(
        List<WorkedPoint> points, @Nullable CompactionCurve curve) {

    public Amount count() {
        return Amount.count(points.size());
    }

    public @Nullable Amount densestInner() {
        return curve == null ? null : density(curve.densestInnerPoint());
    }

    public @Nullable Amount driest() {
        return curve == null ? null : density(curve.knots().get(0));
    }

    public @Nullable Amount wettest() {
        return curve == null ? null : density(curve.knots().get(curve.knots().size() - 1));
    }

    /** The wider of the steps of moisture beside the highest point; null with no curve. */
    public @Nullable Amount stepAtPeak() {
        if (curve == null) {
            return null;
        }
        List<CompactionCurve.Spot> knots = curve.knots();
        int top = knots.indexOf(Collections.max(knots, Comparator.comparingDouble(CompactionCurve.Spot::dryDensity)));
        double at = knots.get(top).moisture();
        double step = Math.max(
                at - knots.get(Math.max(0, top - 1)).moisture(),
                knots.get(Math.min(knots.size() - 1, top + 1)).moisture() - at);
        return Amount.percent(BigDecimal.valueOf(step)).rounded(1);
    }

    /** The widest step of moisture between two points; null with no curve. */
    public @Nullable Amount widestStep() {
        if (curve == null) {
            return null;
        }
        List<CompactionCurve.Spot> knots = curve.knots();
        double step = 0;
        for (int i = 1; i < knots.size(); i++) {
            step = Math.max(step, knots.get(i).moisture() - knots.get(i - 1).moisture());
        }
        return Amount.percent(BigDecimal.valueOf(step)).rounded(1);
    }

    /** The most that a point lies below both its neighbours, which is zero in a smooth curve; null with no curve. */
    public @Nullable Amount deepestDip() {
        if (curve == null) {
            return null;
        }
        List<CompactionCurve.Spot> knots = curve.knots();
        double dip = 0;
        for (int i = 1; i < knots.size() - 1; i++) {
            dip = Math.max(
                    dip,
                    Math.min(knots.get(i - 1).dryDensity(), knots.get(i + 1).dryDensity())
                            - knots.get(i).dryDensity());
        }
        return new Amount(BigDecimal.valueOf(dip), Unit.G_CM3).rounded(3);
    }

    public @Nullable Amount lastWetDensity() {
        return wetDensityFromEnd(1);
    }

    public @Nullable Amount previousWetDensity() {
        return wetDensityFromEnd(2);
    }

    public Amount countWetterThan(Amount moisture) {
        return Amount.count(points.stream()
                .filter(point -> point.moisture().isAbove(moisture))
                .count());
    }

    private @Nullable Amount wetDensityFromEnd(int place) {
        return points.size() < place ? null : points.get(points.size() - place).wetDensity();
    }

    private static Amount density(CompactionCurve.Spot spot) {
        return new Amount(Decimals.settle(BigDecimal.valueOf(spot.dryDensity())), Unit.G_CM3);
    }

    public @Nullable Amount smallestSample() {
        return points.stream()
                .map(WorkedPoint::moistureSample)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    public boolean everySampleWeighed() {
        return !points.isEmpty() && points.stream().allMatch(point -> point.moistureSample() != null);
    }
}
