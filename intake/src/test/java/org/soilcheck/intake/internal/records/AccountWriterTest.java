package org.soilcheck.intake.internal.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.intake.testing.Checks;

class AccountWriterTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Chưa trừ 440 g khi cân               | INCOMPLETE
            chua tru 0,44 kg                     | INCOMPLETE
            Các số cân đều tính cả 440g          | INCOMPLETE
            Readings include 440 g               | INCOMPLETE
            Less 0.44 kg                         | INCOMPLETE
            440 g to be deducted                 | INCOMPLETE
            Đã trừ 440 g                         | ACCEPTED
            Samples are not less than 500 g      | ACCEPTED
            Thiết bị gồm chày 4,5 kg             | ACCEPTED
            """)
    void aNoteOfAWeightThatIsStillInTheReadingsHoldsTheTest(String note, String verdict) {
        assertThat(Checks.verdicts(Checks.csv(Checks.HEAD, Checks.ROW, "", note)))
                .containsExactly(verdict + " 97.3");
    }

    /** A record is told of only so many cells, and words must not crowd out the figure that holds it. */
    @Test
    void anUnreadFigureHoldsATestHoweverManyUnreadWordsComeFirst() {
        List<String> lines = new ArrayList<>();
        IntStream.range(0, AccountWriter.MOST_NAMED + 5).forEach(i -> lines.add("Xem phụ lục Q" + i + " của hồ sơ"));
        lines.addAll(List.of("", Checks.HEAD, Checks.ROW, ""));
        assertThat(Checks.verdicts(Checks.csv(lines.toArray(String[]::new)))).containsExactly("ACCEPTED 97.3");

        lines.add("Chưa trừ 440 g khi cân");
        assertThat(Checks.verdicts(Checks.csv(lines.toArray(String[]::new)))).containsExactly("INCOMPLETE 97.3");
    }
}
