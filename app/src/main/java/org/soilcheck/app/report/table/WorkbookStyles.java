package org.soilcheck.app.report.table;

import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.soilcheck.rules.finding.Outcome;

/** The looks that every workbook shares. */
public final class WorkbookStyles {
    /** In inches. */
    private static final double SIDE_MARGIN = 0.4;

    private WorkbookStyles() {}

    public static CellStyle header(Workbook book, IndexedColors colour) {
        CellStyle header = filled(book, colour);
        Font bold = book.createFont();
        bold.setBold(true);
        header.setFont(bold);
        rule(header);
        return header;
    }

    /** On A4 turned sideways, under the sheet's name and over the page's number. */
    public static void onePageWide(Sheet sheet) {
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, SIDE_MARGIN);
        sheet.setMargin(PageMargin.RIGHT, SIDE_MARGIN);
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(true);
        print.setFitWidth((short) 1);
        print.setFitHeight((short) 0);
        sheet.getHeader().setCenter("&B&A");
        sheet.getFooter().setCenter("&P/&N");
    }

    public static CellStyle filled(Workbook book, IndexedColors colour) {
        CellStyle fill = book.createCellStyle();
        fill.setFillForegroundColor(colour.getIndex());
        fill.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return fill;
    }

    static void rule(CellStyle style) {
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
    }

    /** The fill of a cell that holds a finding, or that one is about. */
    public static IndexedColors colour(Outcome outcome) {
        return switch (outcome) {
            case FAIL -> IndexedColors.ROSE;
            case MISSING -> IndexedColors.GOLD;
            case WARN -> IndexedColors.LIGHT_YELLOW;
            case PASS, NOT_CHECKED, NOT_APPLICABLE -> IndexedColors.LIGHT_GREEN;
        };
    }
}
