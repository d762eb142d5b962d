package org.soilcheck.rules.finding;

import org.jspecify.annotations.Nullable;

/**
 * A place in the input.
 *
 * @param line the line or row, from 1; 0 for the file as a whole
 */
public record Source(
        String file,
        @Nullable String sheet,
        int line,
        @Nullable String cell) {

    /** A line of a text file. */
    public static Source of(String file, int line) {
        return new Source(file, null, line, null);
    }

    /** As {@code tests.json:41} or {@code tests.xlsx[Sand cone]!D7}. */
    @Override
    public String toString() {
        String where = sheet == null ? file : file + "[" + sheet + "]";
        return cell != null ? where + "!" + cell : line > 0 ? where + ":" + line : where;
    }
}
