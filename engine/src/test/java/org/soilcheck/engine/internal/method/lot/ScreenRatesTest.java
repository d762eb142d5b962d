package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.testing.OneLot;

class ScreenRatesTest extends OneLot {
    /** The figures that this prints are those of docs/acceptance.md. */
    @Test
    void screensFlagFewHonestLots() {
        Random random = new Random(2);
        Map<String, Integer> flagged = new TreeMap<>();
        int lots = 600;
        for (String kind : List.of("honest", "screen.too-uniform", "screen.just-above-limit", "screen.outlier")) {
            int count = kind.equals("honest") ? 3 * lots : lots;
            for (int round = 0; round < count; round++) {
                records.clear();
                double mean = random.nextDouble(96, 99);
                double deviation = random.nextDouble(1, 2.5);
                for (int i = random.nextInt(5, 21); i > 0; i--) {
                    double honest = random.nextGaussian(mean, deviation);
                    tests(
                            switch (kind) {
                                case "screen.too-uniform" -> random.nextGaussian(mean, 0.3);
                                case "screen.just-above-limit" ->
                                    honest - 2 < 95 ? random.nextDouble(95, 95.4) : honest - 2;
                                case "screen.outlier" -> i == 1 ? mean - 6 * deviation : honest;
                                default -> honest;
                            });
                }
                boolean caught = lot("").raised().stream()
                        .anyMatch(finding -> finding.id().startsWith(kind.equals("honest") ? "screen." : kind));
                flagged.merge(kind, caught ? 1 : 0, Integer::sum);
            }
        }
        System.out.println("Lots flagged, of " + 3 * lots + " honest and " + lots + " of each other kind: " + flagged);
        assertThat(flagged.remove("honest")).isLessThanOrEqualTo(3 * lots * 2 / 100);
        assertThat(flagged.values()).allMatch(caught -> caught > lots / 5);
    }
}
