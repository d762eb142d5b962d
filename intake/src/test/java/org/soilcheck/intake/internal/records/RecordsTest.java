package org.soilcheck.intake.internal.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.intake.testing.Checks.HEAD;
import static org.soilcheck.intake.testing.Checks.ROW;
import static org.soilcheck.intake.testing.Checks.csv;
import static org.soilcheck.intake.testing.Checks.raised;
import static org.soilcheck.intake.testing.Checks.verdicts;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.intake.testing.Page;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

/** Each K is worked by hand from the hole of {@link Checks#ROW}. */
class RecordsTest {
    private static final String NO_LIMIT = HEAD.replace(";Kyc (%)", "");
    private static final String BARE_ROW = ROW.replace(";95", "");

    private static Report workbook(Map<String, Page> sheets) throws IOException {
        return Checks.file("a.xlsx", Page.xlsx(sheets, book -> {}), ReadingOptions.NONE);
    }

    @Test
    void aRowsOwnValueWinsOverItsTitleBlock() {
        assertThat(verdicts(csv(
                        "Độ chặt yêu cầu: K98",
                        HEAD,
                        ROW,
                        BARE_ROW.replace("Đ1", "Đ2").replace("9750;5000", "9760;5010") + ";",
                        ROW.replace("Đ1", "Đ3").replace("9750;5000", "9770;5020"))))
                .containsExactly("ACCEPTED 97.3", "REJECTED 97.3", "ACCEPTED 97.3");
    }

    @Test
    void aCoverSheetGovernsTheWorkbook() throws IOException {
        assertThat(verdicts(workbook(Map.of("A", Page.of("Độ chặt yêu cầu;98"), "B", Page.of(NO_LIMIT, BARE_ROW)))))
                .containsExactly("REJECTED 97.3");
    }

    @Test
    void aTestOnAnInputSheetAndOnAReportSheetIsOne() throws IOException {
        assertThat(verdicts(workbook(Map.of("A", Page.of(HEAD, ROW), "B", Page.of(HEAD, ROW)))))
                .containsExactly("ACCEPTED 97.3");
    }

    @Test
    void numbersThatRestartAreToldApartByTheirSheets() throws IOException {
        Report report = workbook(Map.of(
                "A",
                Page.of(HEAD, ROW.replace("Đ1", "1")),
                "B",
                Page.of(HEAD, ROW.replace("Đ1", "1").replace("5940", "5500"))));
        assertThat(verdicts(report)).containsExactly("ACCEPTED 97.3", "REJECTED 90.1");
        assertThat(report.results()).extracting(Result::id).doesNotHaveDuplicates();
    }

    @Test
    void aTinOnAFurtherRowIsThatTestsTin() {
        // 9.8 and 10.2 %.
        assertThat(verdicts(csv(
                        HEAD.replace("Độ ẩm (%)", "Hộp + đất ướt (g);Hộp + đất khô (g);KL hộp (g)"),
                        ROW.replace(";10;", ";249.6;230;30;"),
                        ";;;;;;250.4;230;30;;;")))
                .containsExactly("ACCEPTED 97.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Cát trong phễu (g) | Thể tích phễu (cm3)                | ;1000; | ;800;
    γkmax (g/cm3)      | γkmax (kN/m3)                      | 1.85   | 18.142
    KL đất ướt (g)     | Khay + đất đào (kg);KL khay (kg)   | 5940   | 6.54;0.6
    """)
    void aFormMayGiveAReadingInItsOwnWay(String heading, String other, String value, String otherValue) {
        assertThat(verdicts(csv(HEAD.replace(heading, other), ROW.replace(value, otherValue))))
                .containsExactly("ACCEPTED 97.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    03/04/2026   | 25/04/2026 | 2026-04-03
    03/04/2026   | 03/25/2026 | 2026-03-04
    3 Apr 2026   | 4 Apr 2026 | 2026-04-03
    46115        | 46116      | 2026-04-03
    """)
    void theFileSettlesDayAndMonth(String first, String second, String meant) {
        Report report =
                csv(HEAD + ";Ngày", ROW + ";" + first, ROW.replace("Đ1", "Đ2").replace("5940", "5950") + ";" + second);
        assertThat(report.results().get(0).worked().record().header().date()).hasToString(meant);
    }

    @Test
    void aSandConeUnderAnotherStandardSaysWhichJudgedIt() {
        Report report = csv("Tiêu chuẩn thí nghiệm: 22TCN 346-06", HEAD, ROW);
        assertThat(verdicts(report)).containsExactly("ACCEPTED 97.3");
        assertThat(report.results().get(0).findings())
                .extracting(finding -> finding.message(Language.EN))
                .anyMatch(text -> text.contains("346") && text.contains("T 191"));
    }

    @Test
    void aTestThatTheLabFailedIsNotPassedWithoutAWord() {
        assertThat(raised(csv(HEAD + ";Kết luận", ROW + ";Không đạt"))).contains("reported.verdict");
    }

    @Test
    void aCurveWithNoMethodGetsItsPeakAndIsIncomplete() {
        // A parabola whose top is 1.8 at 12 %.
        Report report = csv(
                "Lần đầm;Độ ẩm (%);Dung trọng khô (g/cm3)",
                "1;8;1.70", "2;10;1.775", "3;12;1.80", "4;14;1.775", "5;16;1.70");
        assertThat(verdicts(report)).containsExactly("INCOMPLETE");
        assertThat(report.results()
                        .get(0)
                        .quantities()
                        .get("maxDryDensity")
                        .amount()
                        .value())
                .isEqualByComparingTo("1.8");
        assertThat(raised(report)).contains("--set method=");
    }

    @Test
    void everyRowUnderATemplatesHeadingsIsARecordWhateverItsName() {
        Report report = Checks.file(
                "a.csv",
                "id;description;requirement.minCompaction\nLot;Base: first layer;95\nLayer 2;;98\n\nLô 3;B;95"
                        .getBytes(UTF_8),
                ReadingOptions.NONE);
        assertThat(report.results()).extracting(Result::id).containsExactly("Lot", "Layer 2", "Lô 3");
    }

    @Test
    void aRowOfTotalsChangesNoMeaning() {
        assertThat(verdicts(csv(
                        HEAD,
                        ROW,
                        "Đ2;1.25;1000;9760;5010;5500;10;4.75;1.85;97.5",
                        "Tổng;2.5;2000;19510;10010;11440;20;9.5;3.7;192.5")))
                .containsExactly("ACCEPTED 97.3", "REJECTED 90.1");
    }

    /** The title block requires 95 of a K of 97.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  Ghi chú  | Yêu cầu K98               | INCOMPLETE 97.3
  Lớp      | K98-L1                    | INCOMPLETE 97.3
  Vật liệu | Base (98%)                | INCOMPLETE 97.3
  Ghi chú  | Dùng γkmax = 1,95         | INCOMPLETE 97.3
  Ghi chú  | Lẫn 25% hạt quá cỡ        | INCOMPLETE 97.3
  Ghi chú  | Cân cả khay 150 g         | INCOMPLETE 97.3
  Lớp      | K95 lớp 3                 | ACCEPTED 97.3
  Ghi chú  | γkmax = 1,85              | ACCEPTED 97.3
  Ghi chú  | Cát lọt sàng ≥ 98 %       | ACCEPTED 97.3
  """)
    void aRowsWordsHoldItIfTheyAreStricterThanItsFields(String heading, String words, String verdict) {
        assertThat(verdicts(csv("Độ chặt yêu cầu: 95", NO_LIMIT + ";" + heading, BARE_ROW + ";" + words)))
                .containsExactly(verdict);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Độ chặt K (%) (yêu cầu ≥ 98)",
                "Độ chặt K (Kyc = 98)",
                "Compaction % (98% required)",
                "% Compaction (min. 98%)",
                "Độ chặt K (≥ 98%)"
            })
    void aHeadingMayStateTheRequirementOverWhatWasFound(String heading) {
        assertThat(verdicts(csv(NO_LIMIT + ";" + heading, BARE_ROW + ";97.3"))).containsExactly("REJECTED 97.3");
    }

    @Test
    void aRequirementThatIsWrittenOnceServesTheBlankCellsUnderIt() {
        assertThat(verdicts(csv(
                        HEAD.replace("Kyc (%)", "Độ chặt theo thiết kế (%)"),
                        ROW,
                        "Đ2;1.25;1000;9760;5010;5940;10;4.75;1.85;98",
                        "Đ3;1.25;1000;9770;5020;5940;10;4.75;1.85;")))
                .containsExactly("ACCEPTED 97.3", "REJECTED 97.3", "REJECTED 97.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Độ ẩm của đất W | 0.1   | 0.12 | true
    Độ ẩm (%)       | 0.1   | 0.12 | true
    Độ ẩm (%)       | 0.1   | 12 % | true
    Độ ẩm (%)       | 0.1   | 12   | true
    Độ ẩm (%)       | 0.6   | 1.2  | false
    Độ ẩm (%)       | 0.6 % | 0.7% | false
    """)
    void aMoistureThatMayBeAFractionIsHeldUntilItsUnitOrItsColumnSettlesIt(
            String heading, String moisture, String next, boolean held) {
        assertThat(verdicts(csv(
                                HEAD.replace("Độ ẩm (%)", heading),
                                "Đ1;1.25;1000;9750;5000;5400;" + moisture + ";4.75;1.85;95",
                                "Đ2;1.25;1000;9760;5010;5400;" + next + ";4.75;1.85;95"))
                        .get(0))
                .startsWith(held ? "INCOMPLETE" : "ACCEPTED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Rework done        | Đã lu lại    | true
    Rework done        | x            | true
    Rework done        | Không        | false
    Reworked           | Rolled again | true
    Reworked?          | yes          | true
    Reworked           | no           | false
    Reworked           | OK           | false
    Lu lại (có/không)  | có           | true
    Rework required    | yes          | false
    Cần lu lại         | có           | false
    """)
    void reworkIsReadFromATickOrFromWords(String heading, String cell, boolean supersedes) {
        Report report = csv(
                HEAD + ";Retest of;" + heading,
                ROW.replace("5940", "5500") + ";;",
                "Đ2;1.25;1000;9760;5010;5940;10;4.75;1.85;95;Đ1;" + cell);
        assertThat(report.result("Đ1").orElseThrow().supersededBy()).isEqualTo(supersedes ? "Đ2" : null);
        assertThat(report.result("Đ2").orElseThrow().verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void aTestIsNeverJudgedAgainstItsOwnResult() {
        assertThat(verdicts(csv(NO_LIMIT + ";Độ chặt so với yêu cầu thiết kế (%)", BARE_ROW + ";97.3")))
                .doesNotContain("ACCEPTED 97.3");
    }
}
