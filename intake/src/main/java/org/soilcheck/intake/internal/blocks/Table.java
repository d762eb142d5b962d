package org.soilcheck.intake.internal.blocks;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;

/**
 * Headings over rows of values, or beside columns of them.
 *
 * @param slots the rows that hold values; the columns, if it runs across
 * @param top its first row on the sheet, headings included
 */
public record Table(Grid grid, boolean across, List<TableLine> lines, List<Integer> slots, int top) {
    public int size() {
        return slots.size();
    }

    /** A value merged over several slots is each one's, and has the same spot in each. */
    public CellValue value(TableLine line, int slot) {
        int row = across ? line.index() : slots.get(slot);
        int column = across ? slots.get(slot) : line.index();
        if (grid.holds(row, column)) {
            return CellValue.at(grid, Grid.spot(row, column));
        }
        int origin = grid.origin(row, column);
        boolean ours =
                across ? Grid.row(origin) == row && Grid.column(origin) >= slots.get(0) : Grid.column(origin) == column;
        return ours ? CellValue.at(grid, origin) : new CellValue(grid, Grid.spot(row, column), Cell.BLANK);
    }

    /** A line's filled cells. */
    public Stream<CellValue> values(TableLine line) {
        return IntStream.range(0, size()).mapToObj(slot -> value(line, slot)).filter(value -> !value.isBlank());
    }

    public int bottom() {
        return across ? lines.get(lines.size() - 1).index() : slots.get(size() - 1);
    }

    public int left() {
        return across ? Grid.column(lines.get(0).spot()) : lines.get(0).index();
    }

    public int right() {
        return across ? slots.get(size() - 1) : lines.get(lines.size() - 1).index();
    }

    /** As {@code A5:F12}. */
    public String range() {
        return Grid.address(Grid.spot(top, left())) + ":" + Grid.address(Grid.spot(bottom(), right()));
    }

    /** The same headings over only some of the slots. */
    public Table only(IntPredicate slot) {
        return new Table(
                grid,
                across,
                lines,
                IntStream.range(0, size()).filter(slot).mapToObj(slots::get).toList(),
                top);
    }
}
