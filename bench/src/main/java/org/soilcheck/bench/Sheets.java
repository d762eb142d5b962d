package org.soilcheck.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The rows of a season's CSV file, saved in other ways. */
final class Sheets {
    private static final int TESTS_ON_A_FORM = 5;
    private static final String HEADINGS =
            "Điểm,Dung trọng cát chuẩn (g/cm3),Cát trong phễu (g),Bình + cát trước (g),Bình + cát sau (g),Đất ướt trong hố (g),"
                    + "Hộp + đất ướt (g),Hộp + đất khô (g),KL hộp (g),Dmax (mm),γkmax (g/cm3),Kyc (%)";

    private Sheets() {}

    static Path workbook(Path csv) throws IOException {
        Path file = csv.resolveSibling(csv.getFileName() + ".xlsx");
        try (SXSSFWorkbook book = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.createSheet();
            for (String line : Files.readAllLines(csv)) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                String[] cells = line.split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (row.getRowNum() == 0 || column == 0) {
                        row.createCell(column).setCellValue(cells[column]);
                    } else if (cells[column].contains("=")) {
                        row.createCell(column)
                                .setCellFormula(cells[column]
                                        .replaceAll("^\"?=|(?<=\\))\"$", "")
                                        .replace("\"\"", "\"")
                                        .replace(';', ','));
                    } else {
                        row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                    }
                }
            }
            book.write(out);
        }
        return file;
    }

    /** Each with a title, a laboratory's own headings and signatures. */
    static Path forms(Path csv, int count) throws IOException {
        List<String> rows = Files.readAllLines(csv);
        List<String> lines = new ArrayList<>();
        for (int form = 0; form < count; form++) {
            lines.addAll(form(rows, form));
        }
        return Files.write(csv.resolveSibling("forms-" + count + ".csv"), lines);
    }

    static Path folderOfForms(Path csv, int count) throws IOException {
        List<String> rows = Files.readAllLines(csv);
        Path folder = Files.createDirectories(csv.resolveSibling("forms-" + count));
        for (int form = 0; form < count; form++) {
            Files.write(folder.resolve(form + ".csv"), form(rows, form));
        }
        return folder;
    }

    private static List<String> form(List<String> rows, int form) {
        List<String> lines = new ArrayList<>(List.of("THÍ NGHIỆM RÓT CÁT", "Số phiếu: " + (form + 1), HEADINGS));
        lines.addAll(rows.subList(1 + form * TESTS_ON_A_FORM, 1 + (form + 1) * TESTS_ON_A_FORM));
        lines.addAll(List.of("", "Người thí nghiệm,,,Người kiểm tra", ""));
        return lines;
    }
}
