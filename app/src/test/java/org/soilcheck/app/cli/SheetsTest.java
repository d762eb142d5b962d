package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.table.XlsxReport;
import org.soilcheck.app.report.template.TemplateRecords;
import org.soilcheck.app.report.template.TemplateWorkbook;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.Layout;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

class SheetsTest {
    static final String HEAD =
            "Số hiệu;KLTT của cát;Cát trong phễu;Initial mass;Final mass;KL đất ẩm (kg);Độ ẩm (%);Dmax;MDD;Kyc\n";
    static final String AGS = """
                "**PROJ"
                "broken
                "**CMPG"
                "*HOLE_ID","*CMPG_PDEN","*CMPG_MAXD"
                "A","#2.65","1.80"
                "B","","0.00"
                "**CMPT"
                "*HOLE_ID","*CMPT_MC","*CMPT_DDEN"
                "A","16","1.7"
                "A","8","1.7"
                "A","12","1.8"
                """;
    static final String ROW = "Đ1;1,250;1000;9750;5000;5,94;10,0;4,75;1,850;K95\n";

    static Report check(String name, byte[] bytes) {
        return Soilcheck.create()
                .check(List.of(new Readers(ReadingOptions.NONE).input(name, () -> new ByteArrayInputStream(bytes))));
    }

    private static Report csv(String text) {
        return check("a.csv", text.getBytes(UTF_8));
    }

    private static Report throughWorkbook(List<JsonNode> records, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TemplateWorkbook.write(records, new Wording(language), out);
        return check("a.xlsx", out.toByteArray());
    }

    static void assertIsTheRow(Report report) {
        assertThat(report.results())
                .singleElement()
                .satisfies(result -> assertThat(result.verdict() + " " + result.amount(RelativeCompaction.DEGREE))
                        .isEqualTo("ACCEPTED 97.3 %"));
    }

    @Test
    void aSheetReadsTheSameHoweverItIsLaidOutOrSaved() {
        assertIsTheRow(csv("KẾT QUẢ;;\n\n" + HEAD + ROW + "\nNgười thí nghiệm;;\n"));
        assertIsTheRow(csv(Normalizer.normalize(HEAD, Normalizer.Form.NFD).toUpperCase(Locale.ROOT) + ROW));
        assertIsTheRow(csv((HEAD + ROW).replace(',', '.').replace(';', ',')));
        assertIsTheRow(check("a.tsv", (HEAD + ROW).replace(';', '\t').getBytes(StandardCharsets.UTF_16)));
        assertIsTheRow(csv(IntStream.range(0, 10)
                .mapToObj(
                        i -> HEAD.strip().split(";", -1)[i] + ";" + ROW.strip().split(";", -1)[i])
                .collect(Collectors.joining("\n"))));
        assertIsTheRow(check(
                "a.csv",
                (HEAD + ROW)
                        .replace("Số", "Sô\u0301")
                        .replace("hiệu", "hiê\u0323u")
                        .replace("của", "cu\u0309a")
                        .replace("phễu", "phê\u0303u")
                        .replace("đất ẩm", "đâ\u0301t â\u0309m")
                        .replace("Độ ẩm", "Đô\u0323 â\u0309m")
                        .getBytes(Charset.forName("windows-1258"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5,94|#DIV/0!|F2|#DIV/0!", "5,94|abc|F2|not a number", "4,75|4.75|B2|--decimal"})
    void aFaultNamesItsCell(String good, String bad, String cell, String cause) {
        Finding fault =
                csv(HEAD + ROW.replace(good, bad)).results().get(0).findings().get(0);
        assertThat(fault.source().cell()).isEqualTo(cell);
        assertThat(fault.message(Language.EN)).contains(cause);
    }

    @Test
    void anUnknownColumnIsNamedOnce() {
        Report report = csv(HEAD.strip() + ";Gadget\n" + ROW.strip() + ";wet\n");
        assertIsTheRow(report);
        assertThat(report.basis().notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.message(Language.EN)).contains("Gadget"));
    }

    @ParameterizedTest
    @EnumSource(RecordType.class)
    void aTemplateChecksCleanly(RecordType type) throws IOException {
        Report report = throughWorkbook(TemplateRecords.of(type, Language.VI), Language.VI);
        assertThat(report.basis().notices())
                .extracting(notice -> notice.message(Language.EN))
                .isEmpty();
        assertThat(report.results())
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.raised())
                        .filteredOn(finding -> !finding.id().equals("field-density.readings"))
                        .extracting(finding -> finding.message(Language.EN))
                        .isEmpty());
    }

    @Test
    void everyColumnIsFoundByItsLabel() {
        for (RecordType type : RecordType.ALL) {
            for (Language language : Language.values()) {
                assertThat(Column.of(type))
                        .allSatisfy(column -> assertThat(Vocabulary.of(type)
                                        .find(column.label(new Wording(language)))
                                        .orElseThrow()
                                        .column()
                                        .name())
                                .isEqualTo(column.name()));
            }
        }
    }

    @Test
    void everyColumnIsFoundByItsNameInCapitals() {
        for (RecordType type : RecordType.ALL) {
            assertThat(Column.of(type))
                    .allSatisfy(column -> assertThat(Vocabulary.of(type)
                                    .find(column.name().toUpperCase(Locale.ROOT))
                                    .map(found -> found.column().name()))
                            .contains(column.name()));
        }
    }

    @Test
    void recordsSurviveTheTripThroughAWorkbook() throws IOException {
        Random random = new Random(5);
        for (int round = 0; round < 4; round++) {
            List<JsonNode> records = Examples.records(Examples.ALL);
            for (JsonNode record : records) {
                ((ObjectNode) record)
                        .put(
                                "remarks",
                                List.of("=1+1", "mép trái; \"x\"", "1,486").get(random.nextInt(3)));
                if (record.path("moisture").isObject() && random.nextBoolean()) {
                    JsonNode tin = record.get("moisture");
                    ((ObjectNode) record).putArray("moisture").add(tin).add(tin);
                    ((ObjectNode) record).putObject("extra").put("sheet", "7");
                }
                if (record.has("wetSoil")) {
                    ((ObjectNode) record)
                            .put(
                                    "wetSoil",
                                    Math.round(record.get("wetSoil").asDouble() * random.nextDouble(950, 1050))
                                            / 1000.0);
                }
            }
            Report direct = Soilcheck.create().check(List.of(Input.json("a", records.toString())));
            Report returned = throughWorkbook(records, round % 2 == 0 ? Language.EN : Language.VI);
            assertThat(returned.results()).hasSameSizeAs(direct.results());
            for (Result result : returned.results()) {
                Result original = direct.result(result.id()).orElseThrow();
                assertThat(result.verdict())
                        .as(() -> result.id() + result.findings().get(0).message(Language.EN))
                        .isEqualTo(original.verdict());
                assertThat(result.worked().record())
                        .usingRecursiveComparison()
                        .ignoringFieldsMatchingRegexes("header\\.reported\\..*unit")
                        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                        .isEqualTo(original.worked().record());
            }
        }
    }

    @Test
    void theWorkbookOfResultsHasNumbersAsNumbersAndTextAsText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Input input = new Readers(ReadingOptions.NONE)
                .input("a.csv", () -> new ByteArrayInputStream((HEAD + ROW.replace("Đ1", "=A1")).getBytes(UTF_8)));
        XlsxReport.write(Soilcheck.create().read(List.of(input)), new ReportOptions(Language.EN, false, false), out);
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.getSheet("Tests").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("=A1");
            assertThat(book.getSheet("Tests").getRow(1).getCell(5).getNumericCellValue())
                    .isEqualTo(97.3);
        }
    }

    @Test
    void aLayoutReadsALabsOwnForm() {
        Readers readers = new Readers(new ReadingOptions(
                null, null, Answers.NONE, List.of(Layout.read(Path.of("../docs/form/proctor.layout")))));
        Report report = Soilcheck.create()
                .check(List.of(
                        readers.input("a.csv", () -> Files.newInputStream(Path.of("../docs/form/proctor.csv")))));
        // The densest point is (6163 - 4215) / 943 / 1.14 = 1.812, between neighbours of nearly equal density.
        assertThat(report.result("PR-7").orElseThrow().amount(CompactionCalculator.MAX_DRY_DENSITY))
                .hasToString("1.812 g/cm³");
    }

    @Test
    void agsGivesEveryTestAResult() {

        assertThat(check("a.ags", AGS.getBytes(UTF_8)).results())
                .extracting(result -> result.id() + result.verdict())
                .containsExactly("ACONFORMING", "BINCOMPLETE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Trung bình", "TOTAL"})
    void aRowOfAveragesIsNotATestAndIsNamed(String label) {
        for (String sheet : List.of(
                HEAD + ROW + ROW.replace("Đ1", label),
                "STT;" + HEAD + "1;" + ROW + label + ";" + ROW.replace("Đ1", ""))) {
            assertIsTheRow(csv(sheet));
            assertThat(csv(sheet).basis().notices())
                    .singleElement()
                    .satisfies(notice -> assertThat(notice.message(Language.EN)).contains(label));
        }
    }

    @Test
    void aRowWithOnlyAnIdIsNeverDroppedUnseen() {
        assertThat(csv(HEAD + ROW + "Đ2\n").result("Đ2").orElseThrow().verdict())
                .isEqualTo(Verdict.UNREADABLE);
        assertThat(csv(HEAD + ROW + "Bis\n").basis().notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.source().cell()).isEqualTo("A3"));
    }

    @Test
    void windows1252KeepsItsLetters() {
        String sheet =
                "id;sandDensity;coneCorrection;sandBefore;sandAfter;wetSoil;moisture;maxParticleSize;maxDryDensity;requiredCompaction\n"
                        + ROW.replace("Đ1", "Café Müller").replace("5,94", "5940");
        assertThat(check("a.csv", sheet.getBytes(Charset.forName("windows-1252")))
                        .result("Café Müller")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void standardInputIsKnownByItsContent() {
        assertIsTheRow(check("-", (HEAD + ROW).getBytes(UTF_8)));
        assertThat(check("-", AGS.getBytes(UTF_8)).result("A")).isPresent();
        assertThat(check("-", ("exported today\n" + Samples.CONE + "\n").getBytes(UTF_8))
                        .results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.UNREADABLE, Verdict.ACCEPTED);
    }
}
