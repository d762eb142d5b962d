package org.soilcheck.calc.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestPositionTest {
    private static List<TestPosition> draw(int count, long seed) {
        return TestPosition.draw(
                BigDecimal.valueOf(1000),
                BigDecimal.valueOf(1200),
                BigDecimal.valueOf(-5),
                BigDecimal.valueOf(5),
                count,
                seed);
    }

    @Test
    void eachBandAlongAndEachStripAcrossHasOnePosition() {
        for (int seed = 0; seed < 200; seed++) {
            List<TestPosition> positions = draw(5, seed);
            double[] offsets = positions.stream()
                    .mapToDouble(position -> position.offset().doubleValue())
                    .sorted()
                    .toArray();
            assertThat(positions).hasSize(5);
            for (int i = 0; i < 5; i++) {
                assertThat(positions.get(i).chainage().doubleValue()).isBetween(1000.0 + 40 * i, 1040.0 + 40 * i);
                assertThat(offsets[i]).isBetween(-5.0 + 2 * i, -3.0 + 2 * i);
            }
        }
    }

    @Test
    void neighbouringSeedsFavourNoQuarterOfTheLot() {
        int[] quarters = new int[4];
        for (int seed = 0; seed < 2000; seed++) {
            TestPosition position = draw(1, seed).get(0);
            quarters[
                    (position.chainage().doubleValue() < 1100 ? 0 : 2)
                            + (position.offset().signum() < 0 ? 0 : 1)]++;
        }
        // 500 each, with a standard deviation of 19.
        assertThat(Arrays.stream(quarters)).allMatch(count -> Math.abs(count - 500) < 70);
    }

    @Test
    void theSeedDecides() {
        assertThat(draw(6, 7)).isEqualTo(draw(6, 7)).isNotEqualTo(draw(6, 8));
    }
}
