package org.soilcheck.intake.internal.cells;

import java.util.List;

/** A row's cells in one string, each led by its kind and its format. It takes a tenth of the memory of the cells themselves. */
final class PackedRow {
    static final PackedRow EMPTY = new PackedRow(List.of());

    /** Leads a cell that a merge covers. The spot of the merge's first cell follows. */
    private static final char COVERED = 3;

    private static final char BEFORE_FORMULA = 0;
    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

    private final String text;
    private final int[] ends;

    /** Of cells from {@link #pack} or {@link #coveredBy}; an empty string is a blank. */
    PackedRow(List<String> cells) {
        StringBuilder joined = new StringBuilder();
        ends = new int[cells.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = joined.append(cells.get(i)).length();
        }
        text = joined.toString();
    }

    static String pack(Cell cell, int format) {
        return "" + (char) KINDS.indexOf(cell.kind()) + (char) format
                + cell.text().replace(BEFORE_FORMULA, ' ')
                + (cell.formula().isEmpty() ? "" : BEFORE_FORMULA + cell.formula());
    }

    static String coveredBy(int spot) {
        return COVERED + String.valueOf(spot);
    }

    int size() {
        return ends.length;
    }

    String packed(int column) {
        return text.substring(start(column), ends[column]);
    }

    /** The spot of the merge that covers a cell; negative if none does. */
    int cover(int column) {
        return column < ends.length && start(column) < ends[column] && text.charAt(start(column)) == COVERED
                ? Integer.parseInt(text, start(column) + 1, ends[column], 10)
                : -1;
    }

    /** Blank where a merge covers it. */
    Cell cell(int column, List<NumberFormat> formats) {
        if (column >= ends.length || start(column) == ends[column] || text.charAt(start(column)) == COVERED) {
            return Cell.BLANK;
        }
        int start = start(column);
        String content = text.substring(start + 2, ends[column]);
        int split = content.indexOf(BEFORE_FORMULA);
        return new Cell(
                split < 0 ? content : content.substring(0, split),
                KINDS.get(text.charAt(start)),
                formats.get(text.charAt(start + 1)),
                split < 0 ? "" : content.substring(split + 1));
    }

    /** The most memory that it may take, in bytes, with its cells' fates. */
    long weight() {
        return 100 + 5L * ends.length + 2L * text.length();
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }
}
