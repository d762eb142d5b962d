package org.soilcheck.app.sheet;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.rules.finding.Phrase;

/** Turns a table's rows into records. A row with a new id starts a record; one without adds a point, trial or reading to it. */
final class TableRecords {
    private final Table table;
    private final Grid grid;
    private final @Nullable DecimalMark mark;
    private final Intake intake;
    private final Map<RecordType, Table> byType = new EnumMap<>(RecordType.class);
    private @Nullable Draft draft;

    TableRecords(Table table, @Nullable DecimalMark mark, Intake intake) {
        this.table = table;
        this.grid = table.grid();
        this.mark = mark;
        this.intake = intake;
        byType.put(table.type(), table);
    }

    void read() {
        for (int row = table.firstRow(); row < grid.rows().size(); row++) {
            String typeName = grid.at(row, table.typeColumn()).text();
            Optional<RecordType> type = typeName.isEmpty() ? Optional.of(table.type()) : Vocabulary.typeNamed(typeName);
            if (type.isPresent()) {
                read(byType.computeIfAbsent(type.get(), other -> Table.at(grid, other, table.headerRow())), row);
            } else {
                intake.unreadable(
                        grid.place(row, table.typeColumn()),
                        Fault.INVALID,
                        Phrase.of("sheet.unknown-type").with("value", typeName));
            }
        }
        finish();
        table.unknown().forEach((column, header) -> {
            boolean used = IntStream.range(table.firstRow(), grid.rows().size())
                    .anyMatch(row -> !grid.at(row, column).isBlank());
            if (used
                    && byType.values().stream()
                            .allMatch(typed -> typed.unknown().containsKey(column))) {
                intake.notice(
                        grid.place(table.headerRow(), column),
                        Phrase.of("sheet.unknown-column").with("header", header));
            }
        });
    }

    private void read(Table typed, int row) {
        List<Integer> filled = typed.headings().keySet().stream()
                .filter(column -> !grid.at(row, column).isBlank())
                .toList();
        if (filled.stream().allMatch(column -> grid.at(row, column).equals(grid.at(table.headerRow(), column)))) {
            return;
        }
        Function<Integer, Column> columnAt =
                column -> requireNonNull(typed.headings().get(column)).column();
        boolean readings = filled.stream()
                .anyMatch(column -> grid.at(row, column).kind() == Cell.Kind.ERROR
                        || (columnAt.apply(column).isNumeric()
                                && grid.at(row, column).text().chars().anyMatch(Character::isDigit)));
        boolean item = filled.stream().map(columnAt).anyMatch(Column::repeats);
        String id = filled.stream()
                .filter(column -> columnAt.apply(column).name().equals("id"))
                .map(column -> grid.at(row, column).text())
                .findFirst()
                .orElse("");
        boolean needsReadings = !Set.of(RecordType.LOT, RecordType.CONTRACT, RecordType.COMPARISON)
                .contains(typed.type());
        boolean signature = !readings
                && filled.stream()
                        .anyMatch(column -> Vocabulary.is(
                                "word.signature", grid.at(row, column).text()));
        if (!readings
                && (signature
                        || (needsReadings
                                && !item
                                && filled.stream()
                                                .map(column -> grid.at(row, column))
                                                .distinct()
                                                .count()
                                        == 1
                                && !id.matches(".*\\d.*")))) {
            return;
        }
        if (draft == null || !item || (!id.isEmpty() && !id.equals(draft.id()))) {
            finish();
            draft = new Draft(typed.type(), grid.place(row, filled.get(0)), mark);
        }
        draft.nextItem();
        for (int column : filled) {
            draft.put(requireNonNull(typed.headings().get(column)), grid.at(row, column), grid.place(row, column));
        }
    }

    private void finish() {
        if (draft != null) {
            intake.record(draft.finish());
        }
        draft = null;
    }
}
