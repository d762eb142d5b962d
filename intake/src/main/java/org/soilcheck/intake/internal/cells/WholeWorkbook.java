package org.soilcheck.intake.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads a workbook that POI holds whole: an XLS, or a small XLSX whose formulas were never calculated. */
final class WholeWorkbook {
    /** What an open XLS takes, for each byte of its file. */
    private static final int SWELLING = 10;

    /** Ours: far more than a form has, and few enough to be quick. */
    static final int MOST_EVALUATED = 20_000;

    private final Workbook book;
    private final boolean from1904;
    private final FormulaEvaluator evaluator;
    private final Map<Short, CellFormat> styles = new HashMap<>();
    private int evaluated;

    private WholeWorkbook(Workbook book, boolean from1904) {
        this.book = book;
        this.from1904 = from1904;
        evaluator = book.getCreationHelper().createFormulaEvaluator();
    }

    static List<Grid> xls(String name, POIFSFileSystem file, int bytes) throws IOException {
        MemoryBudget room = new MemoryBudget();
        room.take((long) SWELLING * bytes);
        try (HSSFWorkbook book = new HSSFWorkbook(file)) {
            return new WholeWorkbook(book, book.getInternalWorkbook().isUsing1904DateWindowing()).grids(name, room);
        }
    }

    static List<Grid> xlsx(String name, byte[] bytes) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            return new WholeWorkbook(book, book.isDate1904()).grids(name, new MemoryBudget());
        }
    }

    private List<Grid> grids(String name, MemoryBudget room) {
        GridBuilder grid = new GridBuilder(room);
        for (Sheet sheet : book) {
            for (Row row : sheet) {
                row.forEach(cell -> grid.put(row.getRowNum(), cell.getColumnIndex(), cell(cell)));
            }
            sheet.getMergedRegions().forEach(grid::merge);
            grid.endSheet(sheet.getSheetName());
        }
        return grid.build(name);
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
        CellFormat style = styles.computeIfAbsent(cell.getCellStyle().getIndex(), any -> style(cell.getCellStyle()));
        if (cell.getCellType() != CellType.FORMULA) {
            return stored(cell, cell.getCellType(), style);
        }
        Cell stored = stored(cell, cell.getCachedFormulaResultType(), style);
        String formula = formula(cell);
        // Programs that write formulas without calculating them store 0, or nothing.
        boolean doubtful = stored.text().isEmpty()
                || (cell.getCachedFormulaResultType() == CellType.NUMERIC && cell.getNumericCellValue() == 0);
        return (doubtful ? evaluate(cell, style).orElse(Cell.error("=" + formula)) : stored).computedBy(formula);
    }

    private static String formula(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unknownToPoi) {
            return "?";
        }
    }

    private Optional<Cell> evaluate(org.apache.poi.ss.usermodel.Cell cell, CellFormat style) {
        try {
            CellValue value = ++evaluated > MOST_EVALUATED ? null : evaluator.evaluate(cell);
            return Optional.ofNullable(value).map(result -> switch (result.getCellType()) {
                case NUMERIC -> style.format().cell(result.getNumberValue(), from1904);
                case STRING -> style.text(result.getStringValue());
                case BOOLEAN -> Cell.typed(String.valueOf(result.getBooleanValue()));
                default -> Cell.error(result.formatAsString());
            });
        } catch (RuntimeException | StackOverflowError beyondPoi) {
            return Optional.empty();
        }
    }

    private Cell stored(org.apache.poi.ss.usermodel.Cell cell, CellType type, CellFormat style) {
        return switch (type) {
            case STRING -> style.text(cell.getStringCellValue());
            case BOOLEAN -> Cell.typed(String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                Cell.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
            case NUMERIC -> style.format().cell(cell.getNumericCellValue(), from1904);
            default -> Cell.BLANK;
        };
    }

    private CellFormat style(CellStyle style) {
        return new CellFormat(
                NumberFormat.of(style.getDataFormat(), style.getDataFormatString()),
                FontEncoding.ofFontNamed(book.getFontAt(style.getFontIndex()).getFontName()));
    }
}
