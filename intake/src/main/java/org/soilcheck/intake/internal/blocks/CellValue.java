package org.soilcheck.intake.internal.blocks;

import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.rules.finding.Source;

/** A cell's value and where it is. The cell may be only a part of the text at that spot. */
public record CellValue(Grid grid, int spot, Cell cell) {
    public static CellValue at(Grid grid, int spot) {
        return new CellValue(grid, spot, grid.at(spot));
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
