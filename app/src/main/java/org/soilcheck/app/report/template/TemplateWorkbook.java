package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.table.WorkbookStyles;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Wording;

/** Writes records as a workbook that reads back the same: instructions, and then a sheet for each type. */
public final class TemplateWorkbook {
    private static final int INSTRUCTION_WIDTH = 110;

    private TemplateWorkbook() {}

    /** The template of one type, or of all if it is null. */
    public static void write(@Nullable RecordType type, Wording wording, OutputStream out) throws IOException {
        write(TemplateRecords.of(type, wording.language()), wording, out);
    }

    public static void write(List<JsonNode> records, Wording wording, OutputStream out) throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            instructions(book, wording);
            TemplateStyles styles = TemplateStyles.of(book, wording);
            // In the order of the work: the terms and the lots, and then the tests.
            Stream.concat(
                            Stream.of(RecordType.CONTRACT, RecordType.REQUIREMENT, RecordType.LOT),
                            RecordType.ALL.stream())
                    .distinct()
                    .forEach(type -> {
                        List<JsonNode> own = records.stream()
                                .filter(record -> TemplateRecords.isA(record, type))
                                .toList();
                        if (!own.isEmpty()) {
                            new TemplateSheet(book.createSheet(wording.say(type.label())), type, own, styles, wording)
                                    .fill();
                        }
                    });
            book.write(out);
        }
    }

    /** They have no figure and no label, so a reader finds nothing in them. */
    private static void instructions(Workbook book, Wording wording) {
        Sheet sheet = book.createSheet(wording.say("workbook.name-instructions"));
        sheet.setColumnWidth(0, 256 * INSTRUCTION_WIDTH);
        sheet.setDisplayGridlines(false);
        WorkbookStyles.onePageWide(sheet);
        CellStyle wrapped = book.createCellStyle();
        wrapped.setWrapText(true);
        wrapped.setVerticalAlignment(VerticalAlignment.CENTER);
        List<String> lines = wording.say("workbook.instructions").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Row row = sheet.createRow(i);
            row.setHeightInPoints(i == 0 ? 20 : 36);
            row.createCell(0).setCellValue(lines.get(i));
            row.getCell(0).setCellStyle(i == 0 ? WorkbookStyles.header(book, IndexedColors.LIGHT_YELLOW) : wrapped);
        }
    }
}
