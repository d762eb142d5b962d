package org.soilcheck.intake.internal.blocks;

import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.rules.finding.Source;

/** A cell's value and where it is. The cell may be only a part of the text at that spot. */
public final class CellValue {

    private final Grid grid;
    private final int spot;
    private final boolean plain;

    /** Null until it is wanted: most passes over a large table ask only where a cell is, or whether it is a number. */
    private @Nullable Cell cell;

    public CellValue(Grid grid, int spot, Cell cell) {
        this(grid, spot, cell.isPlainNumber());
        this.cell = cell;
    }

    private CellValue(Grid grid, int spot, boolean plain) {
        this.plain = plain;
        this.grid = grid;
        this.spot = spot;
    }

    public static CellValue at(Grid grid, int spot) {
        return new CellValue(grid, spot, grid.isPlainNumber(Grid.row(spot), Grid.column(spot)));
    }

    public Grid grid() {
        return grid;
    }

    public int spot() {
        return spot;
    }

    public Cell cell() {
        if (cell == null) {
            cell = grid.at(spot);
        }
        return cell;
    }

    public boolean isPlainNumber() {
        return plain;
    }

    public boolean isBlank() {
        return !plain && cell().isBlank();
    }

    public String text() {
        return cell().text();
    }

    public Source place() {
        return grid.place(spot);
    }

    /** As {@code D7}, or {@code Day 1!D7} on a named sheet. */
    public String address() {
        return (grid.name().isEmpty() ? "" : grid.name() + "!") + Grid.address(spot);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellValue that && grid == that.grid && spot == that.spot && cell().equals(that.cell());
    }

    @Override
    public int hashCode() {
        return spot;
    }
}
