package org.soilcheck.calc.lot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.soilcheck.calc.units.Decimals;

/**
 * A place at which to test, in metres to one decimal.
 *
 * @param offset from the centre line, negative on the left
 */
public record TestPosition(BigDecimal chainage, BigDecimal offset) {

    /**
     * One position at random in each equal band along a lot (ASTM D3665, 4.5). Each also lies in an equal strip of its own across
     * the lot, which is our addition. {@link Random}'s sequence is specified, so a seed gives the same positions on any Java.
     *
     * @param left the offset of the lot's left edge, and {@code right} that of its right
     */
    public static List<TestPosition> draw(
            BigDecimal from, BigDecimal to, BigDecimal left, BigDecimal right, int count, long seed) {
        // Neighbouring seeds start Random alike, so the seed is mixed first.
        Random random = new Random(Long.reverse(seed * 0x9E3779B97F4A7C15L) ^ seed);
        List<Integer> strips = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(strips, random);
        List<TestPosition> positions = new ArrayList<>();
        for (int band = 0; band < count; band++) {
            positions.add(new TestPosition(
                    between(from, to, (band + random.nextDouble()) / count),
                    between(left, right, (strips.get(band) + random.nextDouble()) / count)));
        }
        return positions;
    }

    private static BigDecimal between(BigDecimal start, BigDecimal end, double share) {
        return Decimals.round(start.add(end.subtract(start).multiply(BigDecimal.valueOf(share))), 1)
                .max(start)
                .min(end);
    }
}
