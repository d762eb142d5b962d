package org.soilcheck.app.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Gathers a sheet's cells, in any order but quickest row by row. */
final class GridBuilder {
    /** As in Excel. */
    private static final int MOST_ROWS = 1 << 20;

    private final Room room;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Cell> open = new ArrayList<>();
    private int openRow = -1;

    GridBuilder(Room room) {
        this.room = room;
    }

    void put(int row, int column, Cell value) {
        if (value.text().isEmpty() && value.kind() == Cell.Kind.TYPED) {
            return;
        }
        if (column >= Grid.MOST_COLUMNS || row >= MOST_ROWS) {
            throw Refusal.tooLarge();
        }
        open(row);
        while (open.size() <= column) {
            open.add(Cell.BLANK);
        }
        open.set(column, value);
    }

    /** A value merged over several records' rows or columns, such as their lot, belongs to each. */
    void merge(CellRangeAddress area) {
        open(-1);
        Cell value = new Grid("", null, rows, false).at(area.getFirstRow(), area.getFirstColumn());
        int lastRow = value.isBlank() ? -1 : Math.min(area.getLastRow(), rows.size() - 1);
        for (int row = area.getFirstRow(); row <= lastRow; row++) {
            for (int column = area.getFirstColumn();
                    column <= Math.min(area.getLastColumn(), Grid.MOST_COLUMNS - 1);
                    column++) {
                put(row, column, value);
            }
        }
    }

    Grid build(String file, @Nullable String sheet) {
        open(-1);
        return new Grid(file, sheet == null ? null : LegacyText.modernise(sheet), rows, false);
    }

    /** Packs the open row away and opens another, or none for -1. A row that is opened again is charged again. */
    private void open(int row) {
        if (row == openRow) {
            return;
        }
        if (openRow >= 0) {
            PackedRow packed = new PackedRow(open);
            room.take(packed.weight());
            rows.set(openRow, packed);
            open.clear();
        }
        openRow = row;
        while (rows.size() <= row) {
            room.take(Long.BYTES);
            rows.add(List.of());
        }
        open.addAll(row < 0 ? List.of() : rows.get(row));
    }
}
