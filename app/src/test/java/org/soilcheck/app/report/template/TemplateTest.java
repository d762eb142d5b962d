package org.soilcheck.app.report.template;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class TemplateTest {
    private static Workbook template(RecordType type, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TemplateWorkbook.write(type, new Wording(language), out);
        return WorkbookFactory.create(new ByteArrayInputStream(out.toByteArray()));
    }

    private static Report check(Workbook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return Soilcheck.create()
                .check(List.of(new Readers(ReadingOptions.NONE)
                        .input("a.xlsx", () -> new ByteArrayInputStream(out.toByteArray()))));
    }

    /** Types values under the first headings that have these words. */
    private static void type(Sheet sheet, int row, Map<String, String> values) {
        values.forEach((words, value) -> CellUtil.getCell(
                        CellUtil.getRow(row, sheet),
                        IntStream.range(0, sheet.getRow(0).getLastCellNum())
                                .filter(column -> sheet.getRow(0)
                                        .getCell(column)
                                        .getStringCellValue()
                                        .replace("* ", "")
                                        .startsWith(words))
                                .findFirst()
                                .orElseThrow())
                .setCellValue(value));
    }

    @Test
    void itOpensOnInstructionsAndShowsFewColumns() throws IOException {
        Workbook book = template(RecordType.SAND_CONE, Language.VI);
        assertThat(book.getSheetName(book.getActiveSheetIndex())).isEqualTo("Hướng dẫn");
        Sheet sheet = book.getSheet("Phễu rót cát");
        assertThat(sheet.getRow(0))
                .filteredOn(cell -> !sheet.isColumnHidden(cell.getColumnIndex()))
                .map(Cell::getStringCellValue)
                .hasSizeLessThan(25)
                .startsWith("* Số hiệu")
                .contains("* Khối lượng đất ướt (g)", "Độ ẩm, hộp 2: Khối lượng hộp (g)");
        assertThat(sheet.getDataValidations())
                .filteredOn(guide -> guide.getValidationConstraint().getExplicitListValues() != null)
                .map(guide -> String.join("/", guide.getValidationConstraint().getExplicitListValues()))
                .contains("có/không", "nhà thầu/tư vấn giám sát");
    }

    /** The tins give 10 % and 11 %; with a column of the user's own the sheet is read as any form is. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecordOfTheUsersOwnSetsTheExamplesAsideAndHasTwoTins(boolean ownColumn) throws IOException {
        Language language = Language.EN;
        Workbook book = template(null, language);
        Sheet sheet = book.getSheet("Sand cone");
        type(
                sheet,
                4,
                Map.of(
                        "Id",
                        "1-2",
                        "Sand density",
                        "1.25",
                        "Sand in the cone",
                        "1000",
                        "Apparatus and sand before",
                        "9750",
                        "Apparatus and sand after",
                        "5000",
                        "Wet soil",
                        "5940",
                        "Largest",
                        "4.75"));
        type(
                sheet,
                4,
                Map.of(
                        "Moisture: Tin and wet",
                        "250",
                        "Moisture: Tin and dry",
                        "230",
                        "Moisture: Tin (",
                        "30",
                        "Moisture, tin 2: Tin and wet",
                        "262",
                        "Moisture, tin 2: Tin and dry",
                        "240",
                        "Moisture, tin 2: Tin (",
                        "40"));
        if (ownColumn) {
            sheet.getRow(0).createCell(sheet.getRow(0).getLastCellNum()).setCellValue("Weather");
            type(sheet, 4, Map.of("Weather", "Sunny"));
        }
        Report report = check(book);
        assertThat(report.results())
                .singleElement()
                .satisfies(result -> assertThat(result.amount(Moisture.CONTENT)).hasToString("10.5 %"));
        assertThat(report.basis().notices())
                .map(notice -> notice.message(language))
                .anyMatch(said -> said.contains("examples are set aside") && said.contains("EX-HD"));
    }

    @Test
    void anExampleThatIsTypedOverCountsAndCannotRestOnTheOthers() throws IOException {
        Workbook book = template(RecordType.SAND_CONE, Language.VI);
        book.getSheet("Phễu rót cát").getRow(1).getCell(9).setCellValue(2100);
        assertThat(check(book).results()).singleElement().satisfies(result -> {
            assertThat(result.id()).isEqualTo("VD-S1");
            assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        });
    }

    /** A changed example would no longer be known in the workbooks that users have. */
    @ParameterizedTest
    @CsvSource({"en,Lot", "vi,Lô nghiệm thu"})
    void theExamplesOfAnEarlierTemplateAreStillSetAside(String language, String lots) throws IOException {
        Workbook book = WorkbookFactory.create(new ByteArrayInputStream(
                Files.readAllBytes(Path.of("src/test/resources/released/template-2-" + language + ".xlsx"))));
        book.getSheet(lots).getRow(1).getCell(0).setCellValue("Mine");
        assertThat(check(book).results()).map(Result::id).containsExactly("Mine");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"REQUIREMENT", "CONTRACT"},
            mode = EnumSource.Mode.EXCLUDE)
    void theMarkedFieldsAreTheOnesThatAVerdictNeeds(RecordType type) {
        List<JsonNode> all = TemplateRecords.of(type, Language.EN);
        ObjectNode example = (ObjectNode) all.stream()
                .filter(record -> TemplateRecords.isA(record, type))
                .findFirst()
                .orElseThrow();
        EntryFields fields = new EntryFields(type);
        Verdict whole = verdict(example, all, type);
        ObjectNode least = example.deepCopy();
        for (String name : example.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals("type"))
                .toList()) {
            if (fields.need(name) == EntryFields.Need.NONE && !fields.needsInside(name)) {
                least.remove(name);
            } else if (fields.need(name) == EntryFields.Need.ALWAYS) {
                assertThat(verdict(example.deepCopy().without(name), all, type))
                        .as(name)
                        .isNotEqualTo(whole);
            }
        }
        assertThat(verdict(least, all, type)).as(least.toString()).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource(RecordType.class)
    void everyListedFieldIsAColumn(RecordType type) {
        EntryFields fields = new EntryFields(type);
        assertThat(Column.of(type))
                .map(Column::name)
                .containsAll(fields.shown())
                .containsAll(fields.otherWays());
    }

    /** Of a record in place of the first of its type. */
    private static Verdict verdict(ObjectNode record, List<JsonNode> all, RecordType type) {
        JsonNode replaced = all.stream()
                .filter(each -> TemplateRecords.isA(each, type))
                .findFirst()
                .orElseThrow();
        return Samples.run(Stream.concat(Stream.of(record), all.stream().filter(each -> !each.equals(replaced)))
                        .toList()
                        .toString())
                .report()
                .results()
                .get(0)
                .verdict();
    }
}
