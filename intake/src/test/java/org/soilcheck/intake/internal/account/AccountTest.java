package org.soilcheck.intake.internal.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.intake.testing.Checks.HEAD;
import static org.soilcheck.intake.testing.Checks.ROW;
import static org.soilcheck.intake.testing.Checks.csv;
import static org.soilcheck.intake.testing.Checks.notices;
import static org.soilcheck.intake.testing.Checks.raised;
import static org.soilcheck.intake.testing.Checks.verdicts;
import static org.soilcheck.intake.testing.Checks.withLot;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.intake.testing.Page;
import org.soilcheck.rules.finding.Verdict;

class AccountTest {
    @Test
    void everyFilledCellHasItsFate() {
        List<Account> accounts = new ArrayList<>();
        String form = String.join(
                "\n",
                "CÔNG TY MẪU",
                HEAD + ";Z1;Z2;Nhiệt độ không khí (°C)",
                ROW + ";4750;77;31",
                ROW.replace("Đ1", "Đ2").replace("9750", "9763") + ";4763;81;32");
        Soilcheck.create()
                .check(List.of(new Readers(ReadingOptions.NONE, accounts::add)
                        .input("a.csv", () -> new ByteArrayInputStream(form.getBytes(UTF_8)))));
        Account account = accounts.get(0);
        assertThat(account.fate(0)).isEqualTo(Fate.FURNITURE);
        assertThat(List.of("D", "K", "L", "M"))
                .extracting(column -> account.fate(Grid.spot(column, "3")))
                .containsExactly(Fate.READ, Fate.WORKING, Fate.UNREAD, Fate.FURNITURE);
        assertThat(account.unsettled()).isEmpty();
    }

    @Test
    void anUnreadFigureHoldsItsOwnRecordAndTheLot() {
        Report report = withLot(
                HEAD + ";Lô;M7", ROW + ";L1;", ROW.replace("Đ1", "Đ2").replace("9750;5000", "9760;5010") + ";L1;600");
        assertThat(verdicts(report)).containsExactly("ACCEPTED 97.3", "INCOMPLETE 97.3", "INCOMPLETE");
        assertThat(raised(report)).contains("input.unread: L3 holds \"600\"", "--ignore 'M7'");
    }

    @Test
    void theMeaningThatMakesTheLabsResultComeOutIsOfferedAndNotApplied() {
        // 5340 g at 10 % in 3000 cm3, over 1.85.
        Report report = csv(HEAD + ";M7;Độ chặt K (%)", ROW + ";600;87.5");
        assertThat(verdicts(report)).containsExactly("INCOMPLETE 97.3");
        assertThat(raised(report)).contains("the lab's own results come out", "--map 'M7=soilTare'");
    }

    @Test
    void aColumnWithNoHeadingIsNotKnownByItsLetter() {
        assertThat(raised(csv(HEAD + ";;Ghi chú", ROW + ";18;"))).contains("K2 holds \"18\"");
    }

    @ParameterizedTest
    @CsvSource({"L1,INCOMPLETE 97.3", "K98,INCOMPLETE 97.3", "nắng,ACCEPTED 97.3"})
    void unreadTextHoldsARecordOnlyIfItNamesARecordOrAK(String text, String verdict) {
        assertThat(verdicts(withLot(HEAD + ";Qzx", ROW + ";" + text)).get(0)).isEqualTo(verdict);
    }

    @Test
    void anUnreadTableHoldsEveryLot() {
        Report report = withLot("Qa;Qb;Qz", "8100;4020;5010", "8230;4110;5075", "", HEAD + ";Lô", ROW + ";L1");
        assertThat(report.result("L1").orElseThrow().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(notices(report)).singleElement().asString().startsWith("MISSING The table at A1:C3");
    }

    @Test
    void aFormThatCannotBeReadSaysWhatItIsLikeAndWhatItNeeds() {
        assertThat(raised(csv("Điểm;Cát trong phễu (g);Qa;Qb", "A1;1000;9750;5000", "A2;1000;9760;5020")))
                .contains(
                        "most like this type: Sand cone",
                        "Understood: \"Điểm\"",
                        "Not understood: \"Qa\", \"Qb\"",
                        "Still needed: \"Apparatus and sand before\"");
    }

    @ParameterizedTest
    @CsvSource({"5800,INCOMPLETE 95.0", "5794,REJECTED 94.9"})
    void aNoteThatNamesATestHoldsItUnlessItIsShort(String soil, String verdict) {
        assertThat(verdicts(csv(HEAD, ROW.replace("5940", soil), "", "Điểm Đ1 phải làm lại vào ngày mai.")))
                .containsExactly(verdict);
    }

    @Test
    void anEmptyFileHoldsTheLots() {
        Report report = withLot("");
        assertThat(notices(report)).singleElement().asString().startsWith("MISSING The file is empty");
        assertThat(raised(report)).contains("lot.tests-sound");
    }

    @ParameterizedTest
    @CsvSource({
        "KL đất ướt (g),KL đất ướt (oz),5940,209.5",
        "KL đất ướt (g),Đất đào + xô (g);KL mỗi xô (g),5940,6540;300"
    })
    void anUnknownUnitOrTheTareOfOneOfSeveralIsNotAssumed(
            String heading, String other, String value, String otherValue) {
        assertThat(raised(csv(HEAD.replace(heading, other), ROW.replace(value, otherValue))))
                .contains("input.unread");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hạng mục: Nền đường - Lô L1", "Ghi chú: thuộc lô L1"})
    void wordsThatNameTheLotHoldATestThatHasNone(String words) {
        assertThat(verdicts(withLot(words, HEAD, ROW))).containsExactly("INCOMPLETE 97.3", "INCOMPLETE");
    }

    @Test
    void aLotThatIsWrittenOnceIsThatOfTheTestsUnderIt() {
        assertThat(verdicts(withLot(
                        "Ngày: 03/04/2026", HEAD + ";Lô", ROW + ";L1", "Đ2;1.25;1000;9760;5010;5500;10;4.75;1.85;95;")))
                .containsExactly("ACCEPTED 97.3", "REJECTED 90.1", "REJECTED");
    }

    @ParameterizedTest
    @CsvSource({"có,ACCEPTED", "không,REJECTED"})
    void aLotIsNotCarriedDownToATestForInformation(String forInformation, String lot) {
        assertThat(verdicts(withLot(
                        "Ngày: 03/04/2026",
                        HEAD + ";Lô;Tham khảo",
                        ROW + ";L1;",
                        "Đ2;1.25;1000;9760;5010;5500;10;4.75;1.85;95;;" + forInformation)))
                .containsExactly("ACCEPTED 97.3", "REJECTED 90.1", lot);
    }

    @Test
    void theLabsFailOfTheWholeSheetIsNamed() {
        assertThat(notices(csv(HEAD, ROW, "Đ2;1.25;1000;9760;5010;5950;10;4.75;1.85;95", "", "Kết luận: Không đạt")))
                .singleElement()
                .asString()
                .contains("The lab writes \"Không đạt\"");
    }

    @Test
    void aSecondPageThatNamesNoLotHoldsTheFirstPagesLot() throws IOException {
        byte[] workbook = Page.xlsx(
                Map.of(
                        "1",
                        Page.of("Lô: L1", HEAD, ROW),
                        "2",
                        Page.of("Ngày: 03/04/2026", HEAD, "Đ2;1.25;1000;9760;5010;5500;10;4.75;1.85;95")),
                book -> {});
        assertThat(verdicts(Checks.file("a.xlsx", workbook, ReadingOptions.NONE, Input.json("lot.json", Checks.LOT))))
                .containsExactly("ACCEPTED 97.3", "INCOMPLETE 90.1", "INCOMPLETE");
    }

    @Test
    void aFigureAloneUnderATableIsNoSpareRow() {
        assertThat(verdicts(csv(HEAD, ROW, "", ";98;%"))).containsExactly("INCOMPLETE 97.3");
    }
}
