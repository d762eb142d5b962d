package org.soilcheck.calc.compaction;

import java.math.BigDecimal;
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
