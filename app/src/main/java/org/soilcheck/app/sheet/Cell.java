package org.soilcheck.app.sheet;

/** A cell's text. A stored number is kept with a decimal point and marked exact; typed text has yet to be interpreted. */
record Cell(String text, Kind kind) {
    static final Cell BLANK = new Cell("", Kind.TYPED);

    enum Kind {
        TYPED,
        EXACT,
        ERROR
    }

    static Cell typed(String text) {
        return new Cell(LegacyText.modernise(text).replace('\u00A0', ' ').strip(), Kind.TYPED);
    }

    boolean isBlank() {
        return text.isEmpty() || text.equals("-") || text.equals("–");
    }
}
