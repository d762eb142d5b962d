package org.soilcheck.engine.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.rules.finding.Outcome;

/**
 * A match counts only where chance does not explain it. A weighing's chance is its step over a twentieth of its size, and
 * 4 % at most; that of a match is their product, times the other tests with the same first weighing.
 */
class DuplicatesTest extends OneLot {
    /** In 5 g steps: 5 / 250 × 5 / 200 is 0.05 % for each other test. Round figures reach the cap: 0.16 %, and 0.0064 % with the moisture. */
    @ParameterizedTest
    @CsvSource({
        "4005,11,9,WARN",
        "4005,11,10,PASS",
        "4000,11,3,WARN",
        "4000,11,4,PASS",
        "4000,10,77,WARN",
        "4000,10,78,PASS"
    })
    void theMoreTestsShareAJarsFillTheLessAMatchMeans(int soil, int moisture, int others, Outcome outcome) {
        String weighings = "'lot':null,'reference':null,'sandBefore':9000,'sandAfter':5000,'wetSoil':" + soil;
        test("A", 0, weighings);
        test("B", 0, weighings + ",'moisture':" + moisture);
        IntStream.range(1, others).forEach(n -> test("T" + n, 0, weighings + ",'wetSoil':" + (soil + n)));
        IntStream.range(0, 50).forEach(n -> test("U" + n, 70, "'lot':null,'reference':null"));
        assertThat(check("")
                        .result("A")
                        .orElseThrow()
                        .finding("screen.duplicate-readings")
                        .orElseThrow()
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aTinWeighedToAHundredthIsNotMatchedByChance() {
        String tin = "'moisture':{'wet':162.37,'dry':150.42,'tare':30.92}";
        test("A", 96, tin);
        test("B", 97, tin);
        expect("ACCEPTED; screen.duplicate-readings WARN");
    }
}
