package org.soilcheck.intake.internal.cells;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Source;

/** One sheet's cells. Rows and columns count from 0, and a spot is both in one number. */
public final class Grid {
    /** Ours. */
    public static final int MOST_COLUMNS = 1000;

    private final String file;
    private final @Nullable String sheet;
    private final PackedRow[] rows;
    private final NumberFormat[] formats;
    private final FontEncoding spelling;

    Grid(String file, @Nullable String sheet, List<PackedRow> rows, List<NumberFormat> formats, FontEncoding spelling) {
        this.file = file;
        this.sheet = sheet == null ? null : spelling.ofFont(sheet);
        this.rows = rows.toArray(PackedRow[]::new);
        this.formats = formats.toArray(NumberFormat[]::new);
        this.spelling = spelling;
    }

    public static int spot(int row, int column) {
        return row * MOST_COLUMNS + column;
    }

    public static int row(int spot) {
        return spot / MOST_COLUMNS;
    }

    public static int column(int spot) {
        return spot % MOST_COLUMNS;
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** As {@code D7}. */
    public static String address(int spot) {
        return letters(column(spot)) + (row(spot) + 1);
    }

    /** The spot of a column's letters and a row's number, as people write them. */
    public static int spot(String letters, String number) {
        return spot(
                Integer.parseInt(number) - 1,
                letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1);
    }

    public static Source source(String file, @Nullable String sheet, int spot) {
        return new Source(file, sheet, row(spot) + 1, address(spot));
    }

    public Source place(int spot) {
        return source(file, sheet, spot);
    }

    /** The sheet as a whole. */
    public Source place() {
        return new Source(file, sheet, 0, null);
    }

    /** Empty for a CSV file. */
    public String name() {
        return requireNonNullElse(sheet, "");
    }

    public int height() {
        return rows.length;
    }

    public int width(int row) {
        return packed(row).size();
    }

    /** The first cell of the merge that covers a cell, or else its own spot. A merged range is one value. */
    public int origin(int row, int column) {
        int cover = packed(row).cover(column);
        return cover < 0 ? spot(row, column) : cover;
    }

    /** Blank outside the sheet, and where a merge covers it. */
    public Cell at(int row, int column) {
        Cell cell = packed(row).cell(column, formats);
        return spelling == FontEncoding.UNICODE || cell.kind() != Cell.Kind.TYPED
                ? cell
                : new Cell(spelling.ofFont(cell.text()), cell.kind(), cell.format(), cell.formula());
    }

    public Cell at(int spot) {
        return at(row(spot), column(spot));
    }

    /** Whether a cell has text of its own, if only a dash. */
    public boolean holds(int row, int column) {
        return packed(row).holds(column);
    }

    /** As {@link Cell#isPlainNumber}, without making the cell. */
    public boolean isPlainNumber(int row, int column) {
        return packed(row).isPlainNumber(column);
    }

    /** How many columns the cell at a spot covers. */
    public int span(int spot) {
        int span = 1;
        while (column(spot) + span < width(row(spot)) && origin(row(spot), column(spot) + span) == spot) {
            span++;
        }
        return span;
    }

    /** How many rows the cell at a spot covers. */
    public int depth(int spot) {
        int depth = 1;
        while (origin(row(spot) + depth, column(spot)) == spot) {
            depth++;
        }
        return depth;
    }

    /** The spots of the cells that hold something, row by row. */
    public IntStream filled() {
        return IntStream.range(0, height())
                .flatMap(row -> IntStream.range(0, width(row))
                        .filter(column -> !at(row, column).isBlank())
                        .map(column -> spot(row, column)));
    }

    private PackedRow packed(int row) {
        return row >= 0 && row < rows.length ? rows[row] : PackedRow.EMPTY;
    }
}
