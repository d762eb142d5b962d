package org.soilcheck.calc.compaction;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The smooth curve through compaction points: modified Akima interpolation, which does not overshoot. */
public final class CompactionCurve {
    /** A place on the curve: moisture in %, dry density in g/cm3. */
    public record Spot(double moisture, double dryDensity) {}

    private static final int FEWEST_POINTS = 3;

    private final double[] moistures;
    private final double[] densities;
    private final double[] slopes;

    private CompactionCurve(double[] moistures, double[] densities) {
        this.moistures = moistures;
        this.densities = densities;
        this.slopes = slopes();
    }

    /** Points at one moisture are averaged. Empty with fewer than three moistures. */
    public static Optional<CompactionCurve> through(List<Spot> points) {
        Map<Double, Double> merged = points.stream()
                .sorted(Comparator.comparingDouble(Spot::dryDensity))
                .collect(Collectors.groupingBy(
                        Spot::moisture, TreeMap::new, Collectors.averagingDouble(Spot::dryDensity)));
        return merged.size() < FEWEST_POINTS
                ? Optional.empty()
                : Optional.of(new CompactionCurve(unboxed(merged.keySet()), unboxed(merged.values())));
    }

    /** The points that the curve passes through, driest first. */
    public List<Spot> knots() {
        return IntStream.range(0, moistures.length)
                .mapToObj(i -> new Spot(moistures[i], densities[i]))
                .toList();
    }

    /** The dry density at a moisture between the driest point and the wettest. */
    public double densityAt(double moisture) {
        int i = 0;
        while (i < moistures.length - 2 && moisture > moistures[i + 1]) {
            i++;
        }
        return interval(i).at(moisture - moistures[i]).dryDensity();
    }

    /** The densest point that is neither the driest nor the wettest. */
    public Spot densestInnerPoint() {
        int top = densestInner();
        return new Spot(moistures[top], densities[top]);
    }

    /** The maximum on the two intervals beside the densest inner point. */
    public Spot peak() {
        int top = densestInner();
        Spot best = densestInnerPoint();
        for (Cubic cubic : List.of(interval(top - 1), interval(top))) {
            for (double offset : cubic.turningPoints()) {
                if (offset > 0 && offset < cubic.width() && cubic.at(offset).dryDensity() > best.dryDensity()) {
                    best = cubic.at(offset);
                }
            }
        }
        return best;
    }

    private int densestInner() {
        int top = 1;
        for (int i = 2; i < densities.length - 1; i++) {
            top = densities[i] > densities[top] ? i : top;
        }
        return top;
    }

    private double[] slopes() {
        int n = moistures.length;
        double[] chord = new double[n + 3];
        for (int i = 0; i < n - 1; i++) {
            chord[i + 2] = (densities[i + 1] - densities[i]) / (moistures[i + 1] - moistures[i]);
        }
        for (int i = 0; i < 2; i++) {
            chord[1 - i] = 2 * chord[2 - i] - chord[3 - i];
            chord[n + 1 + i] = 2 * chord[n + i] - chord[n - 1 + i];
        }
        double[] result = new double[n];
        for (int i = 0; i < n; i++) {
            double ofLeft = weight(chord[i + 2], chord[i + 3]);
            double ofRight = weight(chord[i], chord[i + 1]);
            result[i] =
                    ofLeft + ofRight == 0 ? 0 : (ofLeft * chord[i + 1] + ofRight * chord[i + 2]) / (ofLeft + ofRight);
        }
        return result;
    }

    private static double weight(double chord, double next) {
        return Math.abs(next - chord) + Math.abs(next + chord) / 2;
    }

    private Cubic interval(int i) {
        double width = moistures[i + 1] - moistures[i];
        double chord = (densities[i + 1] - densities[i]) / width;
        return new Cubic(
                new Spot(moistures[i], densities[i]),
                width,
                slopes[i],
                (3 * chord - 2 * slopes[i] - slopes[i + 1]) / width,
                (slopes[i] + slopes[i + 1] - 2 * chord) / (width * width));
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private record Cubic(Spot start, double width, double linear, double square, double cube) {
        Spot at(double offset) {
            return new Spot(
                    start.moisture() + offset,
                    start.dryDensity() + offset * (linear + offset * (square + offset * cube)));
        }

        /** Roots of the derivative, in the form that stays exact as the cube vanishes; NaN where there are none. */
        double[] turningPoints() {
            double q = -(square + Math.copySign(Math.sqrt(square * square - 3 * cube * linear), square));
            return new double[] {q / (3 * cube), linear / q};
        }
    }
}
