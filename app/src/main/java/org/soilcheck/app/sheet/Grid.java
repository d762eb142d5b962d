package org.soilcheck.app.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Source;

/** One sheet's cells, or the same turned on its side. Rows and columns count from 0. */
record Grid(String file, @Nullable String sheet, List<List<Cell>> rows, boolean turned) {
    /** Ours. */
    static final int MOST_COLUMNS = 1000;

    Cell at(int row, int column) {
        List<Cell> cells = row >= 0 && row < rows.size() ? rows.get(row) : List.of();
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    Grid turn() {
        return new Grid(
                file,
                sheet,
                IntStream.range(0, width())
                        .mapToObj(column -> IntStream.range(0, rows.size())
                                .mapToObj(row -> at(row, column))
                                .toList())
                        .toList(),
                !turned);
    }

    Source place(int row, int column) {
        return source(file, sheet, spot(row, column));
    }

    /** A cell's place on the sheet as it was saved, in one number. */
    int spot(int row, int column) {
        return turned ? column * MOST_COLUMNS + row : row * MOST_COLUMNS + column;
    }

    static Source source(String file, @Nullable String sheet, int spot) {
        int line = spot / MOST_COLUMNS + 1;
        StringBuilder letters = new StringBuilder();
        for (int rest = spot % MOST_COLUMNS + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return new Source(file, sheet, line, letters.toString() + line);
    }
}
