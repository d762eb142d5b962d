package org.soilcheck.app.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;

/**
 * Where a grid's headers are, and what they mean for one type of record.
 *
 * @param headings by column
 * @param unknown the headers that were not understood, by column
 */
record Table(
        Grid grid,
        RecordType type,
        int headerRow,
        int firstRow,
        int typeColumn,
        NavigableMap<Integer, Vocabulary.Heading> headings,
        Map<Integer, String> unknown) {
    private static final int DEEPEST_HEADER = 30;

    /** The reading of the grid, either way up, that understands the most headers. */
    static Optional<Table> find(Grid grid, List<RecordType> types) {
        List<Grid> ways = grid.rows().size() > Grid.MOST_COLUMNS ? List.of(grid) : List.of(grid, grid.turn());
        List<Table> tables = ways.stream()
                .flatMap(way -> IntStream.range(
                                0, Math.min(DEEPEST_HEADER, way.rows().size()))
                        .boxed()
                        .flatMap(row -> types.stream().map(type -> at(way, type, row))))
                .filter(table -> table.score() >= 3)
                .toList();
        return tables.stream().max(Comparator.comparingInt(Table::score));
    }

    static Table at(Grid grid, RecordType type, int row) {
        Vocabulary vocabulary = Vocabulary.of(type);
        NavigableMap<Integer, Vocabulary.Heading> headings = new TreeMap<>();
        Map<Integer, String> unknown = new TreeMap<>();
        List<Cell> below = row + 1 < grid.rows().size() ? grid.rows().get(row + 1) : List.of();
        boolean unitRow = below.stream()
                                .filter(cell -> !cell.isBlank())
                                .filter(cell -> Unit.named(bare(cell)).isPresent())
                                .count()
                        * 2
                > below.stream().filter(cell -> !cell.isBlank()).count();
        int typeColumn = -1;
        String group = "";
        for (int column = 0;
                column
                        < Math.max(
                                grid.rows().get(row).size(),
                                row == 0 ? 0 : grid.rows().get(row - 1).size());
                column++) {
            String own = grid.at(row, column).text();
            String above = grid.at(row - 1, column).text();
            group = above.isEmpty() ? group : above;
            String both = group + " " + own;
            Optional<Vocabulary.Heading> heading = own.isEmpty()
                    ? vocabulary.find(above)
                    : vocabulary.find(both).or(() -> vocabulary.find(own));
            String unit = unitRow ? bare(grid.at(row + 1, column)) : "";
            if (heading.isEmpty() && Vocabulary.is("word.type", own)) {
                typeColumn = column;
            } else if (heading.isPresent()) {
                headings.put(
                        column,
                        heading.get().unit().isEmpty()
                                ? new Vocabulary.Heading(heading.get().column(), unit)
                                : heading.get());
            } else if (!Vocabulary.is("word.serial", own)) {
                unknown.put(column, own);
            }
        }
        // Only a row with headers of its own is the lower of two.
        boolean ownHeaders = headings.keySet().stream()
                .filter(column -> !grid.at(row, column).isBlank())
                .anyMatch(column ->
                        vocabulary.find(grid.at(row - 1, column).text()).isEmpty()
                                || !grid.at(row, column)
                                        .text()
                                        .equals(grid.at(row - 1, column).text()));
        return new Table(
                grid, type, row, row + (unitRow ? 2 : 1), typeColumn, ownHeaders ? headings : new TreeMap<>(), unknown);
    }

    int score() {
        return (int) headings.values().stream()
                .map(Vocabulary.Heading::column)
                .distinct()
                .count();
    }

    private static String bare(Cell unit) {
        return unit.isBlank() ? "" : unit.text().replaceAll("^[(\\[]|[)\\]]$", "");
    }
}
