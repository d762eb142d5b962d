package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.specs.text.Language;

/** The statistical screens at their thresholds. Each chance was worked out from the distribution's closed form. */
class ScreensTest extends OneLot {
    private Finding screen(String name) {
        return lot("").finding("screen." + name).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "too-uniform, 97.0 97.2 97.2 97.4 97.6, PASS, 0.50",
        "too-uniform, 97.2 97.4 97.5 97.6 97.8, WARN, 0.47",
        "outlier, 97.3 97.5 97.6 97.7 100.0, PASS, 0.50",
        "outlier, 97.0 97.2 97.2 97.3 99.0, WARN, 0.49",
        "just-above-limit, 95.0 95.1 95.2 95.3 95.4, WARN, 3.12",
        "just-above-limit, 95.0 95.1 95.2 95.3 95.5, PASS, 6.25"
    })
    void fiveLocationsAreScreenedAndFourAreNot(String name, String degrees, Outcome outcome, String chance) {
        tests(Arrays.stream(degrees.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());

        assertThat(screen(name).outcome()).isEqualTo(outcome);
        assertThat(screen(name).measured()).isEqualTo(Amount.of(chance, Unit.PERCENT));
        assertThat(screen(name).message(Language.EN)).doesNotContain("Not checked");
        records.remove(0);
        assertThat(screen(name).outcome()).isEqualTo(Outcome.NOT_CHECKED);
    }

    /** The chances of so uneven a split are 3.495 %, which prints as 3.50, and 3.467 %. */
    @ParameterizedTest
    @CsvSource({"59,40,PASS", "53,35,WARN"})
    void aPileUpIsJudgedOnItsPrintedChance(int above, int below, Outcome outcome) {
        IntStream.range(0, above + below).forEach(place -> tests(place < above ? 95.2 : 94.8));

        assertThat(screen("just-above-limit").outcome()).isEqualTo(outcome);
    }
}
