package org.soilcheck.app.report.template;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;
import org.soilcheck.app.report.table.WorkbookStyles;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.rules.finding.Wording;

/** The looks of a template's cells. Words are in cells for text, so that Excel does not make a date of "1-2". */
record TemplateStyles(CellStyle needed, CellStyle optional, CellStyle text, CellStyle date, CellStyle general) {
    static TemplateStyles of(Workbook book, Wording wording) {
        return new TemplateStyles(
                WorkbookStyles.header(book, IndexedColors.LIGHT_YELLOW),
                WorkbookStyles.header(book, IndexedColors.WHITE),
                format(book, "@"),
                format(book, wording.say("workbook.date-format")),
                format(book, "General"));
    }

    CellStyle ofValues(Column column) {
        return column.shape() == Shape.Plain.DATE ? date : column.isNumeric() ? general : text;
    }

    private static CellStyle format(Workbook book, String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }
}
