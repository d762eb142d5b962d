package org.soilcheck.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.report.pdf.PdfReport;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.run.Run;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

class ReportsTest {
    private static Document english;

    @BeforeAll
    static void writeTheExamples() throws IOException {
        english = html(Samples.examples(), Language.EN);
    }

    private static Document html(Run run, Language language) throws IOException {
        return Jsoup.parse(new String(Samples.report(run, Format.HTML, language), UTF_8));
    }

    private static Element sheet(Document report, String id) {
        return report.select("section:has(h2)").stream()
                .filter(page -> page.selectFirst("h2").text().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theFrontSaysWhatToDoAndWhatItRestsOn() throws Exception {
        Element front = english.selectFirst("section");

        assertThat(front.text())
                .containsSubsequence(
                        "Example road",
                        "L2 REJECTED",
                        "What to do next",
                        "Tests still owed: 2",
                        "A sand calibration holds for 14 days",
                        Samples.sha256(Examples.text("shrinkage.json")),
                        Soilcheck.create().ruleSetVersion(),
                        "Supervising engineer");
        // L3-2 was retested, and L5-3 is short in a lot that is accepted on its statistics.
        assertThat(front.select("h4 a").eachText())
                .startsWith("L2", "L4")
                .contains("L2-2", "SC-3")
                .doesNotContain("L3-2", "L5-3", "L1");
    }

    @Test
    void everyRecordHasASheetAndTheFileNeedsNoOther() {
        assertThat(english.select("section:has(h2)")).hasSize(Samples.examples().size());
        assertThat(english.select("script, link, img, [src], a:not([href^=#])")).isEmpty();
        assertThat(english.select("a").eachAttr("href"))
                .allMatch(link -> english.getElementById(link.substring(1)) != null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M1 | 22 TCN 333-06, 7.1 | Optimum moisture 6 % Maximum dry density 2.30 g/cm³
            BG-1 | 22 TCN 333-06, C.7.1 | sieve of 19 mm Bulk gravity 2.64
            WR-1 | ASTM D5030, 14.1 | Dry unit weight
            UC-1 | ASTM D2166-00, 9.1 | Height over diameter 2.00
            SC-3 | AASHTO T 191-14, 5.1.9, Table 1 | Dig a larger hole
            L3 | Superseded by | Supervising engineer
            L5 | Pay bands | Least percent within limits 70 %
            """)
    void aSheetHoldsWhatItsStandardAsksFor(String id, String first, String second) {
        assertThat(sheet(english, id).text()).contains(first, second);
    }

    @Test
    void vietnameseHasDecimalCommasButKeepsClausesAndIds() throws IOException {
        String text = html(Samples.run(Samples.CONE.replace("=1+1", "HK.1")), Language.VI)
                .text();

        assertThat(text)
                .contains(
                        "HK.1",
                        "97,3 %",
                        "4,75 mm",
                        "1,85 g/cm³",
                        "5940 / (1 + 10,0 / 100)",
                        "5.1.9",
                        "Tư vấn giám sát")
                .doesNotContain("97.3");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void thePdfIsA4WithItsFontsAndEverySheet(Language language) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Samples.report(Samples.examples(), Format.PDF, language))) {
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getMediaBox().getWidth()).isCloseTo(595.3f, within(0.5f));
                assertThat(page.getMediaBox().getHeight()).isCloseTo(841.9f, within(0.5f));
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
                assertThat(page.getResources().getXObjectNames()).as("images").isEmpty();
            }
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .hasSize(Samples.examples().size() + 1);
            // A letter that the font lacked would be a question mark.
            assertThat(new PDFTextStripper().getText(pdf))
                    .doesNotContain("?")
                    .contains(
                            language == Language.VI
                                    ? List.of(
                                            "KHÔNG ĐẠT",
                                            "Đỉnh: 2,300 g/cm³ tại 5,9 %",
                                            "Trang 1/" + pdf.getNumberOfPages())
                                    : List.of(
                                            "REJECTED",
                                            "Peak: 2.300 g/cm³ at 5.9 %",
                                            "Page 1 of " + pdf.getNumberOfPages()));
        }
    }

    @Test
    void usersTextStaysTextAndTheSameInputGivesTheSameBytes() throws IOException {
        String awkward =
                Samples.CONE.replace("=1+1", Samples.MARKUP + "土\\u0001") + "\n{\"type\":\"<b>\",\"<i>\":1}\n[1";

        Document page = html(Samples.run(awkward), Language.EN);
        assertThat(page.select("img, i")).isEmpty();
        assertThat(page.selectFirst("h2").text()).startsWith(Samples.MARKUP);
        byte[] bytes = Samples.report(Samples.run(awkward), Format.PDF, Language.EN);
        assertThat(bytes).isEqualTo(Samples.report(Samples.run(awkward), Format.PDF, Language.EN));
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(Samples.MARKUP, "UNREADABLE");
        }
    }

    @Test
    void aRunTooLargeForPdfIsRefusedBeforeAnythingIsWritten() {
        Call call = Call.typing(
                IntStream.rangeClosed(0, PdfReport.MOST_RESULTS)
                        .mapToObj(n -> Samples.CONE.replace("=1+1", "T" + n))
                        .collect(Collectors.joining("\n")),
                "check",
                "-",
                "--format",
                "pdf");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("at most 2000", "HTML");
    }

    @Test
    void aPlotThatIsPushedToAnotherPageStaysWithItsHeading() throws IOException {
        String id = "long name ".repeat(250).strip();
        Run run = Samples.run("{\"type\":\"shrinkage\",\"id\":\"" + id
                + "\",\"dishMass\":20,\"dishAndWetSoil\":50,\"dishAndDrySoil\":40,\"wetVolume\":17,\"dryVolume\":11}");
        try (PDDocument pdf = Loader.loadPDF(Samples.report(run, Format.PDF, Language.EN))) {
            PDFTextStripper reader = new PDFTextStripper();
            reader.setSortByPosition(true);
            reader.setPageEnd("\f");
            assertThat(reader.getText(pdf).split("\f", -1))
                    .filteredOn(page -> page.contains("Shrinkage diagram"))
                    .singleElement()
                    .asString()
                    .containsSubsequence("Shrinkage diagram", "Volume (cm³)", "Shrinkage limit: 20.0 %", "Readings")
                    .doesNotContain("AASHTO T 92-97 ·");
        }
    }
}
