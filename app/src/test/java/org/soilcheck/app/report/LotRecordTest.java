package org.soilcheck.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.cli.ExitStatus;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Shown;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.engine.run.Run;
import org.soilcheck.specs.text.Language;

class LotRecordTest {
    private static byte[] record(Run run, Format format, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(run, new ReportOptions(language, false, false, Shown.ALL, ReportKind.LOT), out);
        return out.toByteArray();
    }

    private static String text(String records, Format format, Language language) throws IOException {
        byte[] bytes = record(Samples.run(records), format, language);
        if (format == Format.PDF) {
            try (PDDocument pdf = Loader.loadPDF(bytes)) {
                return squeezed(new PDFTextStripper().getText(pdf));
            }
        }
        if (format == Format.DOCX) {
            try (XWPFWordExtractor words = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(bytes)))) {
                return squeezed(words.getText());
            }
        }
        return squeezed(
                format == Format.HTML ? Jsoup.parse(new String(bytes, UTF_8)).text() : new String(bytes, UTF_8));
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\\s\\u00A0]+", " ");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void twelveTestsFitOnePageWhateverTheVerdict(Language language) throws IOException {
        for (String lot : List.of(LongLot.accepted(), LongLot.rejected(), LongLot.held())) {
            try (PDDocument pdf = Loader.loadPDF(record(Samples.run(lot), Format.PDF, language))) {
                assertThat(pdf.getNumberOfPages()).isOne();
                assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(PDRectangle.A4.getHeight(), within(1f));
            }
        }
    }

    /** T2 has 5884 g: 5884 / 1.1 / 3000 = 1.783 g/cm3, and 96.4 % of 1.85. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML", "PDF", "DOCX"})
    void anAcceptanceHasItsItemsAndEndsInTheSignatures(Format format) throws IOException {
        assertThat(text(LongLot.accepted(), format, Language.VI))
                .contains(
                        "Số: 12/NTCV",
                        "XL-03",
                        "Công ty thầu phụ ví dụ",
                        "ngày 20/03/2026",
                        "Địa điểm: Tại công trường",
                        "Đối tượng: Lô 12;")
                .containsSubsequence(
                        "BIÊN BẢN NGHIỆM THU",
                        "K yêu cầu: 95 %",
                        "T2 11/03/2026 Km 1+032 3 m trái 1,783 1,850 10,0 96,4 ĐẠT",
                        "T3R thay cho T3 (Xới, tưới nước",
                        "Cát nhẹ, đã",
                        "CHẤP NHẬN nghiệm thu. Đồng ý",
                        "Phụ lục",
                        "trực tiếp của chủ đầu tư",
                        "kỹ thuật của thầu phụ",
                        "Chức vụ")
                .doesNotContain("TỪ CHỐI", "Lô Lô", "kg/m³", "physics.");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML", "PDF", "DOCX"})
    void whatIsNotAcceptedIsRefusedWithItsReasons(Format format) throws IOException {
        // 5517 / 1.1 / 3000 / 1.85 = 90.4 %.
        assertThat(text(LongLot.rejected(), format, Language.EN))
                .containsSubsequence(
                        "REFUSAL", "NOT ACCEPTED: it misses", "At \"T1\" K is 90.4 %", "At \"T12\"", "Rework")
                .doesNotContain("may begin");
        assertThat(text(LongLot.held(), format, Language.EN))
                .containsSubsequence("REFUSAL", "not yet enough", "\"T1\", \"T2\", \"T4\"", "largest particle");
        assertThat(text(LongLot.accepted().replace("\"area\":2000", "\"area\":\"x\""), format, Language.EN))
                .containsSubsequence("REFUSAL", "Area (area)", "not a number");
    }

    @Test
    void theLineThatCitesTheDecreeIsTheProjectsToEdit() throws IOException {
        assertThat(text(LongLot.accepted(), Format.TEXT, Language.EN)).contains("207/2026");
        assertThat(text(
                        LongLot.accepted().replace("\"owner\"", "\"legalBasis\":\"Under clause 9\",\"owner\""),
                        Format.TEXT,
                        Language.EN))
                .contains("Under clause 9")
                .doesNotContain("207/2026");
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "PDF", "DOCX"})
    void usersTextStaysText(Format format) throws IOException {
        String markup = "</w:t><b>{ DATE }&amp;";
        assertThat(text(LongLot.accepted().replace("Tại công trường", markup + "\\u0007"), format, Language.EN))
                .contains(markup);
    }

    @Test
    void oneLotHasItsOwnRecordsAndItsOwnStatus() {
        Call accepted = Call.of("check", "../specs/examples/project", "--lot", "L3", "--format", "csv");
        assertThat(accepted.out().lines().skip(1).map(line -> line.split("\"", -1)[1]))
                .containsExactly("BORROW-B", "STONE-B", "CAL-MAR-20", "L3-1", "L3-2", "L3-3", "L3-2R", "L3");
        assertThat(accepted.status()).isZero();
        assertThat(Call.of("check", "../specs/examples/project", "--lot", "L2", "--report", "lot")
                        .status())
                .isEqualTo(1);
        assertThat(Call.of("check", "../specs/examples/project", "--lot", "l3").err())
                .contains("No lot", "Did you mean \"L3\"");
    }

    @Test
    void narrowingToALotDropsNothingThatHoldsIt() {
        String stray = LongLot.rejected().lines().toList().get(3).replace("\"T2\",\"lot\":\"Lô 12\"", "\"N\"");
        assertThat(Call.typing(LongLot.accepted(), "check", "-", "--lot", "Lô 12")
                        .status())
                .isZero();
        assertThat(Call.typing(LongLot.accepted() + stray, "check", "-", "--lot", "Lô 12")
                        .status())
                .isEqualTo(ExitStatus.INCOMPLETE);
        assertThat(Call.typing(LongLot.accepted() + "{broken", "check", "-", "--lot", "Lô 12")
                        .status())
                .isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Test
    void aReportThatCannotBeWrittenLeavesNoFile(@TempDir Path folder) {
        String file = folder.resolve("a.docx").toString();
        assertThat(Call.typing(Samples.CONE, "check", "-", "-o", file).err()).contains("no lot");
        assertThat(Call.typing(LongLot.accepted(), "check", "-", "-o", file, "--report", "full")
                        .err())
                .contains("not written as DOCX");
        assertThat(Call.typing(LongLot.accepted(), "check", "-", "--format", "csv", "--report", "lot")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSummaryCountsLotsAndTestsApartAndListsOnlyWhatIsOpen() {
        // Of 26 tests one is superseded; L2 has two short ones, and L5 one that it absorbs.
        assertThat(Call.of("check", "../specs/examples/project", "--report", "summary")
                        .out())
                .containsSubsequence(
                        "Lots (5): 1 INCOMPLETE, 1 REJECTED, 3 ACCEPTED",
                        "Tests (25): 3 REJECTED, 17 ACCEPTED, 5 CONFORMING",
                        "What to do next",
                        "L2 ·",
                        "L4 ·",
                        "L2-2 ·")
                .doesNotContain("L3-2", "L5-3", "L1-1");
    }

    @Test
    void theWorkbookHasRegistersThatPrintOnePageWide() throws IOException {
        try (Workbook book = WorkbookFactory.create(
                new ByteArrayInputStream(Samples.report(Samples.run(LongLot.accepted()), Format.XLSX, Language.EN)))) {
            DataFormatter shown = new DataFormatter(Locale.ROOT);
            assertThat(book.getSheet("Register of tests").getRow(2))
                    .map(shown::formatCellValue)
                    .containsExactly(
                            "T2",
                            "2026-03-11",
                            "Lô 12",
                            "Km 1+032",
                            "3 m trái",
                            "Nền đắp, lớp 3",
                            "Sand cone",
                            "1.783",
                            "1.850",
                            "10.0",
                            "95",
                            "96.4",
                            "ACCEPTED",
                            "");
            assertThat(book.getSheet("Register of lots").getRow(1))
                    .map(shown::formatCellValue)
                    .startsWith(
                            "Lô 12",
                            "Nền đắp, lớp 3",
                            "Km 1+000 – Km 1+200",
                            "12/NTCV",
                            "2026-03-20",
                            "10",
                            "10",
                            "95");
            assertThat(List.of("Register of tests", "Register of lots"))
                    .map(book::getSheet)
                    .allMatch(sheet -> sheet.getFitToPage()
                            && sheet.getPrintSetup().getFitWidth() == 1
                            && sheet.getPrintSetup().getFitHeight() == 0);
        }
    }

    @Test
    void whatTheSignersMustWeighIsSaidInFull() throws IOException {
        String lot = LongLot.accepted()
                .replace("2026-03-20", "2026-03-11")
                .replace("\"id\":\"T5\",", "\"id\":\"T5\",\"layer\":\"2\",");
        assertThat(text(lot, Format.PDF, Language.EN))
                .containsSubsequence(
                        "To weigh before signing", "before that of T3R, T7R", "\"T5\" is of another layer");
        assertThat(Call.typing(lot, "check", "-", "--report", "summary").out())
                .contains("Lô 12: \"T5\" is of another layer");
    }

    @Test
    void aReferenceThatIsCorrectedForOversizeSaysSo() {
        assertThat(squeezed(Call.of("check", "../specs/examples/project", "--lot", "L3", "--report", "lot")
                        .out()))
                .contains("corrected for each hole's oversize");
        assertThat(squeezed(Call.of("check", "../specs/examples/project", "--lot", "L1", "--report", "lot")
                        .out()))
                .doesNotContain("oversize");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML", "PDF", "DOCX"})
    void whoeverSignsSeesTheLabsOwnRemarks(Format format) throws IOException {
        String records = """
   {"type":"lot","id":"L","requirement":{"minCompaction":95,"minTests":1}}
   {"type":"drive-cylinder","id":"T","lot":"L","cylinderVolume":1000,"cylinderMass":600,"cylinderAndSoil":2580,"moisture":10,\
   "maxParticleSize":2,"reference":{"maxDryDensity":1.85},"remarks":"<b>Mưa\\n\\u001b"}
   """;

        assertThat(text(records, format, Language.VI)).contains("“<b>Mưa");
    }
}
