package org.soilcheck.intake.cells;

/** What a workbook's style says of a cell's content: how its number is shown, and how its font spells. */
record Style(NumberFormat format, Spelling font) {
    static final Style PLAIN = new Style(NumberFormat.GENERAL, Spelling.UNICODE);

    Cell text(String raw) {
        return Cell.typed(font.ofFont(raw));
    }
}
