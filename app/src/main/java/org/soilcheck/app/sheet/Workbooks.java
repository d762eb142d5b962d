package org.soilcheck.app.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** Reads XLSX and XLS. Hidden rows and sheets are read like any other: a poor result must not vanish. */
final class Workbooks {
    /** Ours. An open workbook takes some twenty times its unpacked size. */
    private static final long MOST_UNPACKED = Runtime.getRuntime().maxMemory() / 32;

    private Workbooks() {}

    static List<Grid> read(String name, byte[] bytes) {
        try {
            if (bytes[0] == 'P') {
                requireSmall(bytes);
            }
            try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
                List<Grid> grids = new ArrayList<>();
                book.forEach(sheet -> grids.add(grid(name, sheet)));
                return grids;
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    Fault.SYNTAX,
                    Phrase.of(e instanceof EncryptedDocumentException ? "sheet.encrypted" : "sheet.corrupt"));
        }
    }

    private static void requireSmall(byte[] bytes) throws IOException {
        long room = MOST_UNPACKED;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                room -= zip.getInputStream(entry).skip(room + 1);
                if (room < 0) {
                    throw new Refusal(
                            Fault.LIMIT, Phrase.of("sheet.unpacks-too-large").with("megabytes", MOST_UNPACKED >> 20));
                }
            }
        }
    }

    private static Grid grid(String name, Sheet sheet) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Row row : sheet) {
            row.forEach(cell -> put(rows, row.getRowNum(), cell.getColumnIndex(), value(cell)));
        }
        Grid grid = new Grid(name, LegacyText.modernise(sheet.getSheetName()), rows, false);
        // A value merged over several records' rows or columns, such as their lot, belongs to each.
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            Cell value = grid.at(merged.getFirstRow(), merged.getFirstColumn());
            for (int row = merged.getFirstRow(); row <= Math.min(merged.getLastRow(), rows.size() - 1); row++) {
                for (int column = merged.getFirstColumn();
                        column <= Math.min(merged.getLastColumn(), Grid.MOST_COLUMNS - 1);
                        column++) {
                    put(rows, row, column, value);
                }
            }
        }
        return grid;
    }

    private static void put(List<List<Cell>> rows, int row, int column, Cell value) {
        if (value.isBlank()) {
            return;
        }
        if (column >= Grid.MOST_COLUMNS) {
            throw Refusal.tooLarge();
        }
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        List<Cell> cells = rows.get(row);
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
        cells.set(column, value);
    }

    private static Cell value(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        if (formula
                && cell instanceof XSSFCell stored
                && (stored.getRawValue() == null || stored.getRawValue().isEmpty())
                && cell.getCachedFormulaResultType() != CellType.STRING) {
            return new Cell("=" + cell.getCellFormula(), Cell.Kind.ERROR);
        }
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case STRING -> Cell.typed(cell.getStringCellValue());
            case BOOLEAN -> Cell.typed(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> new Cell(FormulaError.forInt(cell.getErrorCellValue()).getString(), Cell.Kind.ERROR);
            case NUMERIC -> {
                if (DateUtil.isCellDateFormatted(cell)) {
                    yield Cell.typed(
                            cell.getLocalDateTimeCellValue().toLocalDate().toString());
                }
                BigDecimal number = new BigDecimal(NumberToTextConverter.toText(cell.getNumericCellValue()));
                boolean percent = String.valueOf(cell.getCellStyle().getDataFormatString())
                        .replaceAll("\"[^\"]*\"|\\\\.", "")
                        .contains("%");
                yield new Cell(
                        percent ? number.movePointRight(2).toPlainString() + " %" : number.toPlainString(),
                        Cell.Kind.EXACT);
            }
            default -> Cell.BLANK;
        };
    }
}
