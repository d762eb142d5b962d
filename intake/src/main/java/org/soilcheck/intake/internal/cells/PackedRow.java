package org.soilcheck.intake.internal.cells;

import java.util.Arrays;

/** A row's cells in one string, each led by its kind and its format. It takes a tenth of the memory of the cells themselves. */
final class PackedRow {

    static final PackedRow EMPTY = new PackedRow("", new int[0]);

    /** Leads a cell that a merge covers. The spot of the merge's first cell follows. */
    private static final char COVERED = 3;

    /** Added to the kind of a plain number, which can so be passed over without unpacking it. */
    private static final char PLAIN = 4;

    private static final char BEFORE_FORMULA = 0;
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    private final String text;
    private final int[] ends;

    private PackedRow(String text, int[] ends) {
        this.text = text;
        this.ends = ends;
    }

    int size() {
        return ends.length;
    }

    /** Whether a cell has text of its own. */
    boolean holds(int column) {
        int lead = lead(column);
        return lead >= 0 && lead != COVERED;
    }

    boolean isPlainNumber(int column) {
        return lead(column) >= PLAIN;
    }

    /** The spot of the merge that covers a cell; negative if none does. */
    int cover(int column) {
        return lead(column) == COVERED ? Integer.parseInt(text, start(column) + 1, ends[column], 10) : -1;
    }

    /** Blank where a merge covers it. */
    Cell cell(int column, NumberFormat[] formats) {
        if (!holds(column)) {
            return Cell.BLANK;
        }
        int start = start(column);
        String content = text.substring(start + 2, ends[column]);
        int split = content.indexOf(BEFORE_FORMULA);
        return new Cell(
                split < 0 ? content : content.substring(0, split),
                KINDS[text.charAt(start) % PLAIN],
                formats[text.charAt(start + 1)],
                split < 0 ? "" : content.substring(split + 1));
    }

    /** The most memory that it may take, in bytes, with its cells' fates. */
    long weight() {
        return 100 + 5L * ends.length + 2L * text.length();
    }

    /** Negative for a blank. */
    private int lead(int column) {
        if (column < 0 || column >= ends.length) {
            return -1;
        }
        int start = start(column);
        return start == ends[column] ? -1 : text.charAt(start);
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    /** Takes a row's cells in any order, but quickest from left to right. */
    static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final int[] ends = new int[Grid.MOST_COLUMNS];
        private int size;

        void startFrom(PackedRow row) {
            text.setLength(0);
            text.append(row.text);
            size = row.size();
            System.arraycopy(row.ends, 0, ends, 0, size);
        }

        @SuppressWarnings("EnumOrdinal") // The text never leaves the run.
        void put(int column, Cell cell, boolean plain, int format) {
            String after = open(column);
            text.append((char) (cell.kind().ordinal() + (plain ? PLAIN : 0)))
                    .append((char) format)
                    .append(plain ? cell.text() : cell.text().replace(BEFORE_FORMULA, ' '));
            if (!cell.formula().isEmpty()) {
                text.append(BEFORE_FORMULA).append(cell.formula());
            }
            close(column, after);
        }

        void cover(int column, int spot) {
            String after = open(column);
            text.append(COVERED).append(spot);
            close(column, after);
        }

        PackedRow build() {
            return new PackedRow(text.toString(), Arrays.copyOf(ends, size));
        }

        /** Cuts the text off where a cell starts, and returns what came after that cell. */
        private String open(int column) {
            if (column >= size) {
                while (size <= column) {
                    ends[size++] = text.length();
                }
                return "";
            }
            String after = text.substring(ends[column]);
            text.setLength(column == 0 ? 0 : ends[column - 1]);
            return after;
        }

        private void close(int column, String after) {
            int longer = text.length() - ends[column];
            for (int later = column; later < size; later++) {
                ends[later] += longer;
            }
            if (!after.isEmpty()) {
                text.append(after);
            }
        }
    }
}
