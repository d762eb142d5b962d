package org.soilcheck.intake.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.intake.testing.Checks.HEAD;
import static org.soilcheck.intake.testing.Checks.ROW;
import static org.soilcheck.intake.testing.Checks.csv;
import static org.soilcheck.intake.testing.Checks.notices;
import static org.soilcheck.intake.testing.Checks.verdicts;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.Layout;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.intake.testing.Page;

class AnswersTest {
    @Test
    void aMappedHeadingIsReadAndListed() {
        Report report = csv(Answers.of(List.of("M7=soilTare"), List.of(), List.of()), HEAD + ";M7 (kg)", ROW + ";0.6");
        // 5340 g at 10 % in 3000 cm3, over 1.85.
        assertThat(verdicts(report)).containsExactly("REJECTED 87.5");
        assertThat(notices(report)).containsExactly("WARN The checker says that \"M7 (kg)\" is Soil container.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"M7", "*"})
    void whatIsSetAsideHoldsNothingAndIsListed(String name) {
        Report report = csv(Answers.of(List.of(), List.of(name), List.of()), HEAD + ";M7", ROW + ";600");
        assertThat(verdicts(report)).containsExactly("ACCEPTED 97.3");
        assertThat(notices(report)).containsExactly("WARN The checker set \"M7\" aside.");
    }

    @Test
    void anUnreadTableIsSetAsideByTheRangeThatItsNoticeGives() {
        Report report = csv(
                Answers.of(List.of(), List.of("A1:C3"), List.of()),
                "Qa;Qb;Qz",
                "8100;4020;5010",
                "8230;4110;5075",
                "",
                HEAD,
                ROW);
        assertThat(verdicts(report)).containsExactly("ACCEPTED 97.3");
        assertThat(notices(report)).containsExactly("WARN The checker set \"A1:C3\" aside.");
    }

    @Test
    void aValueIsGivenOnlyToTheRecordsThatLackIt() {
        Report report = csv(
                Answers.of(List.of(), List.of(), List.of("requiredCompaction=98")),
                HEAD,
                ROW.replace(";95", ";"),
                ROW.replace("Đ1", "Đ2").replace("9750;5000", "9760;5010"));
        assertThat(verdicts(report)).containsExactly("REJECTED 97.3", "ACCEPTED 97.3");
        assertThat(notices(report))
                .containsExactly("WARN The checker gave Required K = 98. Records that lacked it: 1.");
    }

    @Test
    void aLayoutSpeaksOnlyForTheSheetsThatItNames() throws IOException {
        byte[] workbook = Page.xlsx(
                Map.of(
                        "Day 1",
                        Page.of(HEAD + ";M7", ROW + ";600"),
                        "Other",
                        Page.of(HEAD + ";M7", ROW.replace("Đ1", "Đ2").replace("9750;5000", "9760;5010") + ";600")),
                book -> {});
        Layout layout = new Layout("lab.layout", "sheets = day*\nmap M7 = soilTare".getBytes(UTF_8));
        assertThat(verdicts(
                        Checks.file("a.xlsx", workbook, new ReadingOptions(null, null, Answers.NONE, List.of(layout)))))
                .containsExactly("REJECTED 87.5", "INCOMPLETE 97.3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"soilTare", "nonsense=1", "wetSoil=5940", "id=A"})
    void aValueThatNoRecordsCanShareIsRefused(String value) {
        assertThatThrownBy(() -> Answers.of(List.of(), List.of(), List.of(value)))
                .isInstanceOf(BadAnswer.class);
    }
}
