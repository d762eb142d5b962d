package org.soilcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.field.Party;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.testing.Checks;

/** Forms of the drive cylinder, of gauges and of rockfill. A core of 396 g in 200 cm3 at 10 % is 1.800 dry, and K is 97.3 of 1.85. */
class FieldMethodFormsTest {
    private static final String PEAK =
            "Dung trọng khô lớn nhất (g/cm3):;1.85\nĐộ ẩm tốt nhất (%):;12\nK yêu cầu (%):;95\n";
    private static final String CORES =
            "STT;Lý trình;Khối lượng dao + đất (g);Khối lượng dao (g);Thể tích dao (cm3);Độ ẩm (%)";
    private static final String GOOD = "1;Km1+100;576;180;200;10";
    private static final String SHORT = "2;Km1+140;560;182;200;10";

    @Test
    void aDriveCylinderFormIsJudged() {
        assertThat(Checks.verdicts(
                        Checks.csv("THÍ NGHIỆM ĐỘ CHẶT BẰNG DAO ĐAI", "TCVN 12791 : 2020", PEAK, CORES, GOOD, SHORT)))
                .containsExactly("ACCEPTED 97.3", "REJECTED 92.9");
    }

    @Test
    void aNumberedBandGovernsTheRowsUnderIt() {
        assertThat(Checks.verdicts(Checks.csv(
                        "DAO VÒNG",
                        PEAK,
                        CORES,
                        "I;Lớp 12 - nền đường K95",
                        GOOD,
                        SHORT,
                        "II;Lớp 13 - đỉnh nền K98",
                        "3;Km1+180;577;181;200;10")))
                .hasSize(3)
                .startsWith("ACCEPTED 97.3", "REJECTED 92.9")
                .last()
                .isIn("REJECTED 97.3", "INCOMPLETE 97.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Độ ẩm cho phép:;Wo ± 2% | ACCEPTED
        Độ ẩm cho phép:;Wo ± 1,5% | INCOMPLETE
        Moisture requirement;OMC +/- 1 % | INCOMPLETE
        Ghi chú: đầm nén ở độ ẩm Wo ± 1% | INCOMPLETE
        Ghi chú: sai số của cân ± 1 g | ACCEPTED
        Độ ẩm cho phép:;Wo -2% ÷ Wo +1% | ACCEPTED
        Moisture: OMC -1 to +3 % | INCOMPLETE
        Ghi chú: đầm ở độ ẩm (0,8 - 1,2)Wo | ACCEPTED
        Ghi chú: đầm ở độ ẩm 0,9Wo ÷ 1,1Wo | INCOMPLETE
        Ghi chú: độ ẩm cho phép từ 10 đến 14 % | ACCEPTED
        Ghi chú: độ ẩm cho phép từ 14 đến 18 % | INCOMPLETE
        Specified moisture:;6.5 - 9.5 % | INCOMPLETE
        Ghi chú: độ ẩm cho phép tối thiểu 12 % | INCOMPLETE
        Ghi chú: độ ẩm cho phép tối thiểu 10 % | ACCEPTED
        Ghi chú: độ ẩm khi lu không quá 9,5 % | INCOMPLETE
        Note: moisture shall not exceed 14 % | ACCEPTED
        Ghi chú: W ≥ Wo - 1 % | INCOMPLETE
        Ghi chú: W ≤ Wo + 1 % | ACCEPTED
        Ghi chú: độ ẩm cho phép thấp hơn Wo không quá 3 % | INCOMPLETE
        Ghi chú: độ ẩm yêu cầu khoảng 12 % | INCOMPLETE
        Ghi chú: độ ẩm sấy trong tủ, độ chặt yêu cầu tối thiểu 95 % | ACCEPTED
        Ghi chú: độ ẩm tự nhiên tại mỏ 14 - 18 % | ACCEPTED
        Ghi chú: độ ẩm yêu cầu xác định theo TCVN 4196-2012 | ACCEPTED
        """)
    void aMoistureOutsideTheFormsOwnWindowHoldsTheTest(String line, String verdict) {
        assertThat(Checks.verdicts(Checks.csv("DAO VÒNG", line, PEAK, CORES, GOOD)))
                .containsExactly(verdict + " 97.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Độ ẩm cho phép (%) | 9 - 13 | ACCEPTED
        Độ ẩm cho phép (%) | 11 - 13 | INCOMPLETE
        Ghi chú | độ ẩm Wo ± 1% | INCOMPLETE
        Ghi chú | Không đạt | INCOMPLETE
        Ghi chú | không đạt, lu lại | INCOMPLETE
        Ghi chú | Huỷ kết quả - hố bị sập | INCOMPLETE
        Remarks | Void. Sand spilt | INCOMPLETE
        Ghi chú | KQ không đạt | INCOMPLETE
        Ghi chú | Lu lại | INCOMPLETE
        Ghi chú | Đạt | ACCEPTED
        Ghi chú | Gần điểm không đạt hôm qua | ACCEPTED
        Ghi chú | Loại đất: á sét | ACCEPTED
        Remarks | Void ratio not measured | ACCEPTED
        """)
    void whatATestsOwnRowSaysAgainstItHoldsIt(String heading, String words, String verdict) {
        assertThat(Checks.verdicts(
                        Checks.csv("DAO VÒNG", PEAK, CORES + ";" + heading, GOOD + ";" + words, SHORT + ";")))
                .containsExactly(verdict + " 97.3", "REJECTED 92.9");
    }

    @Test
    void aSheetsRemarkFailsNoOneTest() {
        assertThat(Checks.verdicts(Checks.csv("DAO VÒNG", PEAK, CORES, GOOD, SHORT, "", "Ghi chú:;Không đạt")))
                .containsExactly("ACCEPTED 97.3", "REJECTED 92.9");
    }

    @Test
    void aGaugesCorrectionIsNotPassedOver() {
        assertThat(Checks.verdicts(Checks.csv(
                        "MÁY ĐO PHÓNG XẠ",
                        "Hệ số hiệu chỉnh máy:;0.96",
                        PEAK,
                        "Điểm đo;KLTT ẩm (g/cm3);Độ ẩm (%)",
                        "1;1.98;10",
                        "2;1.89;10")))
                .containsExactly("INCOMPLETE 97.3", "INCOMPLETE 92.9");
    }

    @Test
    void aGaugesSheetIsResultsOnly() {
        Report report = Checks.csv(
                "ĐO ĐỘ CHẶT BẰNG MÁY PHÓNG XẠ",
                "Số đếm chuẩn mật độ:;2456;;Số đếm chuẩn độ ẩm:;668",
                PEAK,
                "Điểm đo;KLTT ẩm (g/cm3);Độ ẩm (%);Độ chặt K (%)",
                "1;1.98;10;97.3",
                "2;1.89;10;92.9");
        assertThat(Checks.verdicts(report)).containsExactly("ACCEPTED 97.3", "REJECTED 92.9");
        assertThat(Checks.raised(report)).contains("field-density.readings");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bên thí nghiệm", "Đơn vị thí nghiệm"})
    void aSummarySheetIsResultsOnlyAndMayNameTheParty(String party) {
        Report report = Checks.csv(
                "BẢNG TỔNG HỢP ĐỘ CHẶT",
                PEAK,
                "Số hiệu;Dung trọng khô (g/cm3);Độ chặt K (%);" + party,
                "Đ1;1.8;97.3;Nhà thầu",
                "Đ2;1.718;92.9;TVGS");
        assertThat(Checks.verdicts(report)).containsExactly("ACCEPTED 97.3", "REJECTED 92.9");
        assertThat(report.results())
                .extracting(result -> LotTest.of(result).party())
                .containsExactly(Party.CONTRACTOR, Party.ENGINEER);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aSheetOfSandConesThatLacksAReadingIsNotTakenForResults(int lacking) {
        Report report =
                Checks.csv(Stream.of(Checks.HEAD + ";Dung trọng khô (g/cm3);Độ chặt K (%)", Checks.ROW + ";1.8;97.3")
                        .map(line -> line.replaceFirst("^((?:[^;]*;){" + lacking + "})[^;]*;", "$1"))
                        .toArray(String[]::new));
        assertThat(report.results())
                .isNotEmpty()
                .noneMatch(result -> result.type() == RecordType.FIELD_DENSITY
                        || result.verdict().isSound());
    }

    /** 250 kg of water is 0.2505 m3, or 0.2500 if a litre is taken as a kilogram; 550 kg at 4 % is then 2.111 or 2.115. */
    @ParameterizedTest
    @CsvSource({"2.111, 2.10, ACCEPTED", "2.115, 2.10, ACCEPTED", "2.115, 2.112, REJECTED", "2.125, 2.10, NONCONFORMING"
    })
    void rockfillIsHeldToItsDensityOnTheStandardsWater(String reported, String least, String verdict) {
        assertThat(Checks.csv(
                                "Dung trọng khô yêu cầu (T/m3):;" + least,
                                "",
                                "id;method;templateWaterMass;totalWaterMass;wetSoil;moisture;maxParticleSize;Dung trọng khô (T/m3)",
                                "H1;A;50;300;550;4.0;75;" + reported)
                        .results())
                .extracting(result -> result.verdict().name())
                .containsExactly(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AASHTO T180 - Phương pháp D | T_180 | D
        ASTM D698 Method B | D698 | B
        AASHTO T99 | OTHER |
        22 TCN 333-06 (AASHTO T180), phương pháp II-D | TCN_333 | II_D
        """)
    void aCurveNamesItsStandardAndItsLetter(String title, CompactionStandard standard, CompactionMethod method) {
        Compaction curve = (Compaction) Checks.csv(
                        "THÍ NGHIỆM ĐẦM NÉN",
                        title,
                        "",
                        "Điểm;Độ ẩm (%);Dung trọng khô (g/cm3)",
                        "1;10;1.7",
                        "2;12;1.77",
                        "3;14;1.8",
                        "4;16;1.77",
                        "5;18;1.7")
                .results()
                .get(0)
                .worked()
                .record();
        assertThat(curve.standard()).isEqualTo(standard);
        assertThat(curve.method()).isEqualTo(method);
    }
}
