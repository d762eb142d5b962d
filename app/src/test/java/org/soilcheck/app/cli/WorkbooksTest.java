package org.soilcheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.app.cli.SheetsTest.assertIsTheRow;
import static org.soilcheck.app.cli.SheetsTest.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Zips;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

class WorkbooksTest {
    /** The sheet's one test, under two rows of headers, with a formula, a percentage and a date. */
    static byte[] workbook(boolean xlsx, Consumer<Sheet> change) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            Sheet sheet = book.createSheet("Sand cone");
            Row upper = sheet.createRow(0);
            Row lower = sheet.createRow(1);
            Row test = sheet.createRow(2);
            List<String> headers = List.of(
                    "Id",
                    "Sand density",
                    "Sand in the cone",
                    "sandBefore",
                    "sandAfter",
                    "Wet soil",
                    "Moisture",
                    "Largest particle",
                    "Required K",
                    "Date");
            for (int column = 0; column < headers.size(); column++) {
                upper.createCell(column).setCellValue(headers.get(column));
                sheet.addMergedRegion(new CellRangeAddress(0, 1, column, column));
            }
            upper.createCell(10).setCellValue("Reference compaction");
            sheet.addMergedRegion(new CellRangeAddress(0, 0, 10, 11));
            lower.createCell(10).setCellValue("Maximum dry density");
            lower.createCell(11).setCellValue("Optimum moisture");
            test.createCell(0).setCellValue("Đ1");
            double[] numbers = {1.25, 1000, 9750, 5000, 0, 0.1, 4.75, 0.95, 46_082, 1.85, 11};
            IntStream.range(0, numbers.length)
                    .forEach(i -> test.createCell(i + 1).setCellValue(numbers[i]));
            test.getCell(5).setCellFormula("6240-300");
            Map.of(6, "0.0%", 8, "0%", 9, "dd/mm/yyyy", 10, "0", 11, "0\"%\"").forEach((column, format) -> {
                CellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(format));
                test.getCell(column).setCellStyle(style);
            });
            change.accept(sheet);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private static Report edited(String part, UnaryOperator<String> change) throws IOException {
        return check("a.xlsx", Zips.edit(workbook(true, sheet -> {}), part, xml -> {
            assertThat(change.apply(xml)).isNotEqualTo(xml);
            return change.apply(xml);
        }));
    }

    private static String fault(Report report) {
        Finding finding = report.results().get(0).findings().get(0);
        return finding.id() + " " + finding.source() + " " + finding.message(Language.EN);
    }

    private static LocalDate date(Report report) {
        return report.results().get(0).worked().record().header().date();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void storedValuesAreReadNotDisplayedOnes(boolean xlsx) throws IOException {
        Report report = check("a.xls", workbook(xlsx, sheet -> sheet.getRow(2).setZeroHeight(true)));

        assertIsTheRow(report);
        assertThat(report.results().get(0).amount(RelativeCompaction.MOISTURE_DEVIATION))
                .hasToString("-1.0 %");
        assertThat(date(report)).isEqualTo("2026-03-01");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anErrorCellIsNamedAndAMergedValueBelongsToEachRow(boolean xlsx) throws IOException {
        assertThat(fault(check(
                        "a.xls",
                        workbook(xlsx, sheet -> sheet.getRow(2).getCell(5).setCellFormula("1/0")))))
                .contains("!F3", "#DIV/0!");

        Report two = check("a.xls", workbook(xlsx, sheet -> {
            Row second = sheet.createRow(3);
            second.createCell(0).setCellValue("Đ2");
            IntStream.rangeClosed(1, 11)
                    .forEach(column -> sheet.addMergedRegion(new CellRangeAddress(2, 3, column, column)));
        }));
        assertThat(two.result("Đ2").orElseThrow().amount(RelativeCompaction.DEGREE))
                .hasToString("97.3 %");
    }

    @Test
    void xlsxIsReadAsOtherProgramsWriteIt() throws IOException {
        assertIsTheRow(edited(Zips.SHEET, xml -> xml.replaceAll(" r=\"[A-L]?3\"", "")));
        assertThat(edited(
                                Zips.SHEET,
                                xml -> xml.replaceFirst(
                                        "<c r=\"A3\".*?</c>",
                                        "<c r=\"A3\" t=\"inlineStr\"><is><r><t>H_x004B_</t></r><r><t>&amp;1</t></r><rPh><t>x</t></rPh></is></c>"))
                        .result("HK&1"))
                .isPresent();
        // 1904 is 1462 days after 1900.
        assertThat(date(edited("xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""))))
                .isEqualTo("2030-03-02");
        assertIsTheRow(edited(Zips.SHEET, xml -> xml.replace("<v>5940.0</v>", "")));
        assertThat(fault(edited(
                        Zips.SHEET, xml -> xml.replace("<v>5940.0</v>", "").replace("6240-300", "WEIGH(6240)"))))
                .contains("!F3");
    }

    @Test
    void entitiesAreNotExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "5940");

        Report report = edited(
                Zips.SHEET,
                xml -> xml.replace(
                                "<worksheet", "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><worksheet")
                        .replace("5940.0", "&e;"));

        assertThat(report.results()).extracting(Result::verdict).containsExactly(Verdict.UNREADABLE);
    }

    @Test
    void aLockedWorkbookIsReadAndOneWithAPasswordSaysSo() throws Exception {
        assertIsTheRow(check("a.xlsx", encrypted(Decryptor.DEFAULT_PASSWORD)));
        assertThat(fault(check("a.xlsx", encrypted("other")))).contains("has a password");
    }

    private static byte[] encrypted(String password) throws Exception {
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream content = encryptor.getDataStream(file)) {
                content.write(workbook(true, sheet -> {}));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            return out.toByteArray();
        }
    }
}
