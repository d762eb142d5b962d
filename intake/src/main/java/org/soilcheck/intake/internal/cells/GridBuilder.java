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
    private final List<String> open = new ArrayList<>();
    private List<PackedRow> rows = new ArrayList<>();
    private int openRow = -1;

    GridBuilder(MemoryBudget room) {
        this.room = room;
    }

    void put(int row, int column, Cell cell) {
        if (cell.text().isEmpty()) {
            return;
        }
        if (cell.kind() == Cell.Kind.TYPED && accented.size() < SAMPLE && !Accents.isAscii(cell.text())) {
            accented.add(cell.text().substring(0, Math.min(cell.text().length(), SAMPLE)));
        }
        put(
                row,
                column,
                PackedRow.pack(
                        cell,
                        cell.format().pattern().equals(NumberFormat.GENERAL.pattern())
                                        || formats.size() > Character.MAX_VALUE
                                ? 0
                                : formats.computeIfAbsent(cell.format(), any -> formats.size())));
    }

    void merge(CellRangeAddress area) {
        open(-1);
        int first = area.getFirstRow();
        boolean filled = first >= 0
                && first < rows.size()
                && area.getFirstColumn() >= 0
                && area.getFirstColumn() < rows.get(first).size()
                && !rows.get(first).packed(area.getFirstColumn()).isEmpty()
                && rows.get(first).cover(area.getFirstColumn()) < 0;
        String covered = PackedRow.coveredBy(Grid.spot(first, area.getFirstColumn()));
        for (int row = first; filled && row <= Math.min(area.getLastRow(), rows.size() - 1); row++) {
            for (int column = area.getFirstColumn() + (row == first ? 1 : 0);
                    column <= Math.min(area.getLastColumn(), Grid.MOST_COLUMNS - 1);
                    column++) {
                put(row, column, covered);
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

    private void put(int row, int column, String packed) {
        if (column >= Grid.MOST_COLUMNS || row >= MOST_ROWS) {
            throw UnreadableFile.tooLarge();
        }
        open(row);
        while (open.size() <= column) {
            open.add("");
        }
        open.set(column, packed);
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
            room.take(2L * Long.BYTES);
            rows.add(PackedRow.EMPTY);
        }
        for (int column = 0; row >= 0 && column < rows.get(row).size(); column++) {
            open.add(rows.get(row).packed(column));
        }
    }
}
