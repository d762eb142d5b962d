package org.soilcheck.intake.internal.cells;

/** What a workbook's style says of a cell's content: how its number is shown, and how its font spells. */
record CellFormat(NumberFormat format, FontEncoding font) {
    static final CellFormat PLAIN = new CellFormat(NumberFormat.GENERAL, FontEncoding.UNICODE);

    Cell text(String raw) {
        return Cell.typed(font.ofFont(raw));
    }
}
