package org.soilcheck.app.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Reads the XLS of Excel 97 to 2003, which is held whole. */
final class XlsGrids {
    /** What an open workbook takes, for each byte of its file. */
    private static final int SWELLING = 10;

    private XlsGrids() {}

    static List<Grid> read(String name, POIFSFileSystem file, int bytes) throws IOException {
        Room room = new Room();
        room.take((long) SWELLING * bytes);
        List<Grid> grids = new ArrayList<>();
        try (HSSFWorkbook book = new HSSFWorkbook(file)) {
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            for (Sheet sheet : book) {
                GridBuilder grid = new GridBuilder(room);
                for (Row row : sheet) {
                    row.forEach(cell -> grid.put(row.getRowNum(), cell.getColumnIndex(), value(cell, from1904)));
                }
                sheet.getMergedRegions().forEach(grid::merge);
                grids.add(grid.build(name, sheet.getSheetName()));
            }
        }
        return grids;
    }

    private static Cell value(org.apache.poi.ss.usermodel.Cell cell, boolean from1904) {
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> Cell.typed(cell.getStringCellValue());
            case BOOLEAN -> Cell.typed(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> new Cell(FormulaError.forInt(cell.getErrorCellValue()).getString(), Cell.Kind.ERROR);
            case NUMERIC ->
                NumberStyle.of(style.getDataFormat(), style.getDataFormatString())
                        .cell(cell.getNumericCellValue(), from1904);
            default -> Cell.BLANK;
        };
    }
}
