package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.soilcheck.app.report.table.WorkbookStyles;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.rules.finding.Wording;

/** Writes records as a workbook that reads back the same: a sheet for each type, with units, notes and drop-downs. */
public final class TemplateWorkbook {
    private static final int ROWS_WITH_NOTES = 2000;

    /** Excel's limit on a list that is written into a drop-down. */
    private static final int LONGEST_LIST = 255;

    private TemplateWorkbook() {}

    public static void write(List<JsonNode> records, Wording wording, OutputStream out) throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            CellStyle header = WorkbookStyles.header(book);
            for (RecordType type : RecordType.ALL) {
                List<JsonNode> own = records.stream()
                        .filter(record -> record.path("type").asText().equals(type.code()))
                        .toList();
                if (!own.isEmpty()) {
                    fill(book.createSheet(wording.say(type.label())), type, own, header, wording);
                }
            }
            book.write(out);
        }
    }

    private static void fill(Sheet sheet, RecordType type, List<JsonNode> records, CellStyle style, Wording wording) {
        // A unit in a header holds for every row, so a sheet with US records has none, and says each record's system.
        boolean mixed = records.stream().anyMatch(record -> record.has("units"));
        List<Column> columns = Column.of(type).stream()
                .filter(column -> mixed || !column.name().equals("units"))
                .sorted(Comparator.comparing(column -> records.stream()
                        .allMatch(record -> value(record, column, 0).isMissingNode())))
                .toList();
        Row header = sheet.createRow(0);
        header.setHeightInPoints(64);
        for (int i = 0; i < columns.size(); i++) {
            Unit unit = mixed ? Unit.NONE : unit(type, columns.get(i));
            header.createCell(i)
                    .setCellValue(
                            columns.get(i).label(wording) + (unit == Unit.NONE ? "" : " (" + unit.symbol() + ")"));
            header.getCell(i).setCellStyle(style);
            sheet.setColumnWidth(i, 18 * 256);
            guide(sheet, i, columns.get(i), wording);
        }
        sheet.createFreezePane(1, 1);
        for (JsonNode record : records) {
            int item = 0;
            while (addRow(sheet, columns, record, item)) {
                item++;
            }
        }
    }

    private static boolean addRow(Sheet sheet, List<Column> columns, JsonNode record, int item) {
        List<JsonNode> values =
                columns.stream().map(column -> value(record, column, item)).toList();
        if (values.stream().allMatch(JsonNode::isMissingNode)) {
            return false;
        }
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isNumber()) {
                row.createCell(i).setCellValue(values.get(i).asDouble());
            } else if (!values.get(i).isMissingNode()) {
                row.createCell(i)
                        .setCellValue(
                                values.get(i).isValueNode()
                                        ? values.get(i).asText()
                                        : values.get(i).toString());
            }
        }
        return true;
    }

    private static JsonNode value(JsonNode record, Column column, int item) {
        JsonNode node = item == 0 || column.repeats() ? record : record.path(-1);
        for (String name : column.path()) {
            node = node.path(name.replace("[]", ""));
            if (name.endsWith("[]") && node.isObject()) {
                node = node.propertyStream()
                        .skip(item)
                        .findFirst()
                        .<JsonNode>map(entry -> ((ObjectNode) entry.getValue().deepCopy()).put("rule", entry.getKey()))
                        .orElse(node.path(-1));
            } else if (node.isArray() && node.isEmpty() && item == 0) {
                return name.equals(column.path().get(column.path().size() - 1)) ? node : node.path(-1);
            } else if (name.endsWith("[]") && (node.isArray() || item > 0)) {
                node = node.path(item);
            }
        }
        // What has no columns of its own, such as a list of tins, goes in one cell as JSON.
        return node.isValueNode() || node.isArray() || column.shape() == Shape.Plain.EXTRA ? node : record.path(-1);
    }

    private static Unit unit(RecordType type, Column column) {
        if (column.shape() instanceof Shape.Measure measure) {
            return measure.scale().unit(UnitSystem.SI);
        }
        return type.quantities().stream()
                .filter(quantity -> column.name().equals("reported." + quantity.name()))
                .map(Derived::siUnit)
                .findFirst()
                .orElse(Unit.NONE);
    }

    private static void guide(Sheet sheet, int index, Column column, Wording wording) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        String[] options = column.shape() instanceof Shape.Choice choice
                ? choice.options().stream().map(Coded::code).toArray(String[]::new)
                : column.shape() == Shape.Plain.FLAG ? new String[] {"yes", "no"} : new String[0];
        DataValidation guide = helper.createValidation(
                options.length > 0 && String.join(",", options).length() <= LONGEST_LIST
                        ? helper.createExplicitListConstraint(options)
                        : helper.createCustomConstraint("TRUE"),
                new CellRangeAddressList(1, ROWS_WITH_NOTES, index, index));
        guide.createPromptBox(
                "",
                column.name() + "\n" + wording.say(column.repeats() ? "workbook.note-repeats" : "workbook.note-once"));
        guide.setShowPromptBox(true);
        sheet.addValidationData(guide);
    }
}
