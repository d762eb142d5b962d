package org.soilcheck.app.report.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Adds sheets of one table each to a workbook. Texts are stored as texts, never as formulas. */
final class TableSheets {
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_HEADER = 100;

    /** More digits than this are only those of a K that the contract does not round. */
    private static final int MOST_PLACES = 4;

    private final Workbook book;
    private final String project;
    private final Wording wording;
    private final CellStyle header;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    private record Look(
            String format, boolean ruled, @Nullable IndexedColors colour) {}

    /** A sheet that is being filled. One for printing has rules, and wraps its texts. */
    final class Table {
        private final Sheet sheet;
        private final boolean printed;

        private Table(Sheet sheet, boolean printed) {
            this.sheet = sheet;
            this.printed = printed;
        }

        void add(List<TableCell> cells) {
            add(cells, -1, null);
        }

        /** With one of the cells coloured. */
        void add(List<TableCell> cells, int marked, @Nullable IndexedColors colour) {
            if (sheet.getPhysicalNumberOfRows() == book.getSpreadsheetVersion().getMaxRows()) {
                throw new BadReport(Phrase.of("workbook.too-many"));
            }
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (int i = 0; i < cells.size(); i++) {
                TableCell value = cells.get(i);
                if (printed || !value.equals(TableCell.EMPTY)) {
                    Cell cell = row.createCell(i);
                    set(cell, value);
                    if (printed || i == marked) {
                        cell.setCellStyle(styles.computeIfAbsent(
                                new Look(format(value), printed, i == marked ? colour : null),
                                TableSheets.this::style));
                    }
                }
            }
        }
    }

    TableSheets(Workbook book, String project, Wording wording) {
        this.project = project;
        this.book = book;
        this.wording = wording;
        header = WorkbookStyles.header(book, IndexedColors.GREY_25_PERCENT);
    }

    /** A sheet to filter and sort, with columns of one width. */
    Table plain(String name, List<String> headings, int width) {
        Sheet sheet = sheet(name, headings);
        sheet.setDefaultColumnWidth(width);
        return new Table(sheet, false);
    }

    /** A sheet to print, with its headings on each page. */
    Table printed(String name, List<Registers.Heading> headings) {
        Sheet sheet = sheet(name, headings.stream().map(Registers.Heading::text).toList());
        for (int i = 0; i < headings.size(); i++) {
            sheet.setColumnWidth(i, 256 * (headings.get(i).width() + 1));
        }
        sheet.getRow(0).setHeightInPoints(60);
        sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
        // In a header an ampersand starts a code.
        sheet.getHeader()
                .setLeft(project.substring(0, Math.min(project.length(), LONGEST_HEADER))
                        .replaceAll("\\p{Cc}", " ")
                        .replace("&", "&&"));
        return new Table(sheet, true);
    }

    private Sheet sheet(String name, List<String> headings) {
        Sheet sheet = book.createSheet(wording.say("workbook.name-" + name));
        Row row = sheet.createRow(0);
        for (int i = 0; i < headings.size(); i++) {
            row.createCell(i).setCellValue(headings.get(i));
            row.getCell(i).setCellStyle(header);
        }
        sheet.createFreezePane(1, 1);
        WorkbookStyles.onePageWide(sheet);
        sheet.setAutoFilter(
                new CellRangeAddress(0, book.getSpreadsheetVersion().getLastRowIndex(), 0, headings.size() - 1));
        return sheet;
    }

    private static void set(Cell cell, TableCell value) {
        if (value.number() != null) {
            cell.setCellValue(value.number().doubleValue());
        } else if (value.date() != null) {
            cell.setCellValue(value.date());
        } else if (!value.text().isEmpty()) {
            cell.setCellValue(value.text().substring(0, Math.min(value.text().length(), LONGEST_TEXT)));
        }
    }

    private String format(TableCell value) {
        if (value.number() != null) {
            return value.number().scale() <= 0
                    ? "0"
                    : "0." + "0".repeat(Math.min(value.number().scale(), MOST_PLACES));
        }
        return value.date() != null ? wording.say("workbook.date-format") : "General";
    }

    private CellStyle style(Look look) {
        CellStyle style = look.colour() == null ? book.createCellStyle() : WorkbookStyles.filled(book, look.colour());
        style.setDataFormat(book.createDataFormat().getFormat(look.format()));
        if (look.ruled()) {
            WorkbookStyles.rule(style);
        }
        return style;
    }
}
