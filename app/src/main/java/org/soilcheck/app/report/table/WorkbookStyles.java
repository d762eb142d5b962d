package org.soilcheck.app.report.table;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;

/** The looks that every workbook shares. */
public final class WorkbookStyles {
    private WorkbookStyles() {}

    public static CellStyle header(Workbook book) {
        CellStyle header = filled(book, IndexedColors.GREY_25_PERCENT);
        Font bold = book.createFont();
        bold.setBold(true);
        header.setFont(bold);
        header.setWrapText(true);
        return header;
    }

    static CellStyle filled(Workbook book, IndexedColors colour) {
        CellStyle fill = book.createCellStyle();
        fill.setFillForegroundColor(colour.getIndex());
        fill.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return fill;
    }
}
