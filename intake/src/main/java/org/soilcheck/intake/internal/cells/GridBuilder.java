package org.soilcheck.intake.internal.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.text.Accents;

/** Gathers a file's sheets, one after another. Cells may come in any order, but are quickest row by row. */
final class GridBuilder {
    /** As in Excel. */
    private static final int MOST_ROWS = 1 << 20;

    /** Enough accented texts to tell their spelling. */
    private static final int SAMPLE = 400;

    private record Sheet(@Nullable String name, List<PackedRow> rows) {}

    private final MemoryBudget room;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<NumberFormat, Integer> formats = new LinkedHashMap<>(Map.of(NumberFormat.GENERAL, 0));
    private final Set<String> accented = new HashSet<>();
    private final PackedRow.Builder open = new PackedRow.Builder();
    private List<PackedRow> rows = new ArrayList<>();
    private int openRow = -1;

    GridBuilder(MemoryBudget room) {
        this.room = room;
    }

    void put(int row, int column, Cell cell) {
        if (cell.text().isEmpty()) {
            return;
        }
        boolean plain = cell.isPlainNumber();
        if (!plain && cell.kind() == Cell.Kind.TYPED && accented.size() < SAMPLE && !Accents.isAscii(cell.text())) {
            accented.add(cell.text().substring(0, Math.min(cell.text().length(), SAMPLE)));
        }
        open(row, column)
                .put(
                        column,
                        cell,
                        plain,
                        cell.format().pattern().equals(NumberFormat.GENERAL.pattern())
                                        || formats.size() > Character.MAX_VALUE
                                ? 0
                                : formats.computeIfAbsent(cell.format(), any -> formats.size()));
    }

    void merge(CellRangeAddress area) {
        open(-1);
        int first = area.getFirstRow();
        boolean filled = first >= 0 && first < rows.size() && rows.get(first).holds(area.getFirstColumn());
        for (int row = first; filled && row <= Math.min(area.getLastRow(), rows.size() - 1); row++) {
            for (int column = area.getFirstColumn() + (row == first ? 1 : 0);
                    column <= Math.min(area.getLastColumn(), Grid.MOST_COLUMNS - 1);
                    column++) {
                open(row, column).cover(column, Grid.spot(first, area.getFirstColumn()));
            }
        }
    }

    /** Ends a sheet. One with no cells is left out. */
    void endSheet(@Nullable String name) {
        open(-1);
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(name, rows));
        }
        rows = new ArrayList<>();
    }

    List<Grid> build(String file) {
        FontEncoding spelling = FontEncoding.of(accented);
        List<NumberFormat> used = List.copyOf(formats.keySet());

        return sheets.stream()
                .map(sheet -> new Grid(file, sheet.name(), sheet.rows(), used, spelling))
                .toList();
    }

    private PackedRow.Builder open(int row, int column) {
        if (row < 0 || column < 0) {
            throw new IllegalArgumentException("A cell outside the sheet");
        }
        if (column >= Grid.MOST_COLUMNS || row >= MOST_ROWS) {
            throw UnreadableFile.tooLarge();
        }
        open(row);
        return open;
    }

    /** Packs the open row away and opens another, or none for -1. A row that is opened again is charged again. */
    private void open(int row) {
        if (row == openRow) {
            return;
        }
        if (openRow >= 0) {
            PackedRow packed = open.build();
            room.take(packed.weight());
            rows.set(openRow, packed);
        }
        openRow = row;
        while (rows.size() <= row) {
            room.take(2L * Long.BYTES);
            rows.add(PackedRow.EMPTY);
        }
        open.startFrom(row < 0 ? PackedRow.EMPTY : rows.get(row));
    }
}
