package org.soilcheck.app.web.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;

/**
 * A sheet as the page draws it. Rows that hold nothing are left out.
 *
 * @param cut whether it has more rows or columns than are drawn
 */
public record DrawnSheet(String name, List<String> letters, List<Row> rows, boolean cut) {
    private static final int MOST_ROWS = 120;
    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_TEXT = 160;
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    /** With its number on the sheet. */
    public record Row(int number, List<Box> boxes) {}

    /**
     * One cell, or one merged range.
     *
     * @param fate null for a blank
     * @param label null unless it is a heading that can be given a meaning
     */
    public record Box(
            String address,
            String text,
            int columns,
            int rows,
            @Nullable Fate fate,
            Account.@Nullable Label label) {}

    static DrawnSheet of(Account account) {
        Grid grid = account.grid();
        List<Integer> used = IntStream.range(0, grid.height())
                .filter(row -> grid.width(row) > 0)
                .limit(MOST_ROWS + 1)
                .boxed()
                .toList();
        List<Integer> drawn = used.subList(0, Math.min(MOST_ROWS, used.size()));
        int whole = drawn.stream().mapToInt(grid::width).max().orElse(0);
        int width = Math.min(MOST_COLUMNS, whole);
        List<Row> rows = drawn.stream()
                .map(row -> new Row(
                        row + 1,
                        IntStream.range(0, width)
                                .filter(column -> grid.origin(row, column) == Grid.spot(row, column))
                                .mapToObj(column ->
                                        box(account, Grid.spot(row, column), width, drawn.get(drawn.size() - 1)))
                                .toList()))
                .toList();
        return new DrawnSheet(
                grid.name(),
                IntStream.range(0, width).mapToObj(Grid::letters).toList(),
                rows,
                used.size() > drawn.size() || whole > width);
    }

    private static Box box(Account account, int spot, int width, int lastRow) {
        Grid grid = account.grid();
        Cell cell = grid.at(spot);
        Account.Label label = account.labels().get(spot);
        return new Box(
                Grid.address(spot),
                cell.isBlank() && label != null ? label.name() : text(cell),
                Math.min(grid.span(spot), width - Grid.column(spot)),
                Math.min(grid.depth(spot), lastRow - Grid.row(spot) + 1),
                label != null ? label.fate() : cell.isBlank() ? null : account.fate(spot),
                label);
    }

    private static String text(Cell cell) {
        String text = cell.shown();
        String[] parts = text.split(" ", 2);
        if (cell.kind() == Cell.Kind.EXACT && parts[0].matches("-?\\d+\\.\\d+")) {
            BigDecimal number = new BigDecimal(parts[0]);
            return (cell.format().places() < 0
                                    ? number.round(SHOWN_DIGITS)
                                    : number.setScale(cell.format().places(), RoundingMode.HALF_UP))
                            .toPlainString()
                    + (parts.length > 1 ? " " + parts[1] : "");
        }
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }
}
