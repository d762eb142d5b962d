package org.soilcheck.intake.blocks;

import org.soilcheck.intake.cells.Cell;
import org.soilcheck.intake.cells.Grid;
import org.soilcheck.rules.finding.Source;

/** A cell's value and where it is. The cell may be only a part of the text at that spot. */
public record Value(Grid grid, int spot, Cell cell) {
    public static Value at(Grid grid, int spot) {
        return new Value(grid, spot, grid.at(spot));
    }

    public boolean isBlank() {
        return cell.isBlank();
    }

    public String text() {
        return cell.text();
    }

    public Source place() {
        return grid.place(spot);
    }

    /** As {@code D7}, or {@code Day 1!D7} on a named sheet. */
    public String address() {
        return (grid.name().isEmpty() ? "" : grid.name() + "!") + Grid.address(spot);
    }
}
