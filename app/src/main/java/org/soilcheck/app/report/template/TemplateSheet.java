package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.app.report.table.WorkbookStyles;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Texts;

/** One type's sheet of a template: the columns to fill first, and the rest folded away. */
final class TemplateSheet {
    private static final int ROWS_WITH_NOTES = 2000;

    /** Excel's limit on a list that is written into a drop-down. */
    private static final int LONGEST_LIST = 255;

    private static final int LEAST_WIDTH = 13;
    private static final int MOST_WIDTH = 32;

    private final Sheet sheet;
    private final List<JsonNode> records;
    private final TemplateStyles styles;
    private final Wording wording;
    private final EntryFields fields;
    private final List<Column> columns;

    /** A unit in a heading holds for every row, so a sheet with US records has none, and says each record's system. */
    private final boolean mixed;

    TemplateSheet(Sheet sheet, RecordType type, List<JsonNode> records, TemplateStyles styles, Wording wording) {
        this.sheet = sheet;
        this.records = records;
        this.styles = styles;
        this.wording = wording;
        fields = new EntryFields(type);
        mixed = records.stream().anyMatch(record -> record.has("units"));
        List<Column> first = Column.of(type).stream()
                .filter(column -> mixed || !column.name().equals("units"))
                .toList();
        columns = Stream.concat(first.stream(), first.stream().flatMap(column -> column.ofSecondTin().stream()))
                .sorted(Comparator.comparing(this::isFolded).thenComparingInt(this::rank))
                .toList();
    }

    void fill() {
        Row header = sheet.createRow(0);
        header.setHeightInPoints(78);
        for (int i = 0; i < columns.size(); i++) {
            head(header.createCell(i), columns.get(i));
        }
        for (JsonNode record : records) {
            int item = 0;
            while (addRow(record, item)) {
                item++;
            }
        }
        sheet.createFreezePane(1, 1);
        int shown = (int) columns.stream().filter(column -> !isFolded(column)).count();
        // The button that opens the fold then stands over the last column that is shown.
        sheet.setRowSumsRight(false);
        for (int i = shown; i < columns.size(); i++) {
            sheet.setColumnHidden(i, true);
            ((XSSFSheet) sheet).getColumnHelper().getColumn(i, false).setOutlineLevel((short) 1);
        }
        ((XSSFSheet) sheet).getColumnHelper().getColumn(shown - 1, false).setCollapsed(shown < columns.size());
        ((XSSFSheet) sheet).getCTWorksheet().getSheetFormatPr().setOutlineLevelCol((short) 1);
        WorkbookStyles.onePageWide(sheet);
    }

    private boolean isFolded(Column column) {
        return !fields.shown().contains(column.name())
                && records.stream()
                        .allMatch(record -> ColumnValues.at(record, column, 0).isMissingNode());
    }

    /** A second tin follows the first one's last weighing. */
    private int rank(Column column) {
        List<String> order = Stream.concat(fields.shown().stream(), fields.otherWays().stream())
                .toList();
        int place = order.indexOf(column.isOfSecondTin() ? column.name().replaceFirst("\\w+$", "tare") : column.name());
        return place < 0 ? order.size() : place;
    }

    private void head(Cell cell, Column column) {
        boolean needed = fields.shown().contains(column.name())
                && fields.need(column.name()) != EntryFields.Need.NONE
                && !column.isOfSecondTin();
        Unit unit = mixed ? Unit.NONE : column.unit().forPeople();
        cell.setCellValue((needed ? "* " : "")
                + column.label(wording)
                + (unit == Unit.NONE ? "" : " (" + wording.unit(unit) + ")"));
        cell.setCellStyle(needed ? styles.needed() : styles.optional());
        int longest = records.stream()
                .mapToInt(record -> ColumnValues.at(record, column, 0).asText().length())
                .max()
                .orElse(0);
        sheet.setColumnWidth(cell.getColumnIndex(), 256 * Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, longest + 2)));
        sheet.setDefaultColumnStyle(cell.getColumnIndex(), styles.ofValues(column));
        guide(cell.getColumnIndex(), column);
    }

    private boolean addRow(JsonNode record, int item) {
        List<JsonNode> values = columns.stream()
                .map(column -> ColumnValues.at(record, column, item))
                .toList();
        if (values.stream().allMatch(JsonNode::isMissingNode)) {
            return false;
        }
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isMissingNode()) {
                set(row.createCell(i), columns.get(i), values.get(i));
            }
        }
        return true;
    }

    private void set(Cell cell, Column column, JsonNode value) {
        cell.setCellStyle(styles.ofValues(column));
        if (value.isNumber()) {
            cell.setCellValue((mixed
                            ? value.decimalValue()
                            : new Amount(value.decimalValue(), column.unit())
                                    .forPeople()
                                    .value())
                    .doubleValue());
        } else if (column.shape() == Shape.Plain.DATE && value.asText().matches("\\d{4}-\\d\\d-\\d\\d")) {
            cell.setCellValue(LocalDate.parse(value.asText()));
        } else {
            cell.setCellValue(
                    value.isValueNode()
                            ? options(column).getOrDefault(value.asText(), value.asText())
                            : value.toString());
        }
    }

    /** The words of a column's choices, by their codes. */
    private Map<String, String> options(Column column) {
        Map<String, String> options = new LinkedHashMap<>();
        if (column.shape() instanceof Shape.Choice choice) {
            choice.options().forEach(option -> options.put(option.code(), Readings.choice(option, wording)));
        } else if (column.shape() == Shape.Plain.FLAG) {
            List.of("true", "false").forEach(flag -> options.put(flag, wording.say("report." + flag)));
        }
        return options;
    }

    private void guide(int index, Column column) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        String[] options = options(column).values().toArray(String[]::new);
        DataValidation guide = helper.createValidation(
                options.length > 0 && String.join(",", options).length() <= LONGEST_LIST
                        ? helper.createExplicitListConstraint(options)
                        : helper.createCustomConstraint("TRUE"),
                new CellRangeAddressList(1, ROWS_WITH_NOTES, index, index));
        Texts.find(wording.language(), "workbook.hint." + column.name())
                .or(() -> Optional.of(wording.say("workbook.note-repeats")).filter(any -> column.repeats()))
                .ifPresent(hint -> {
                    guide.createPromptBox("", hint);
                    guide.setShowPromptBox(true);
                });
        sheet.addValidationData(guide);
    }
}
