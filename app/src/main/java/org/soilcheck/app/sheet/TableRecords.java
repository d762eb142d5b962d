package org.soilcheck.app.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Turns a table's rows into records. A row with a new id starts a record; one without adds a point, trial or reading to it. */
final class TableRecords {
    private final Table table;
    private final Grid grid;
    private final @Nullable DecimalMark mark;
    private final Intake intake;
    private final Map<RecordType, Table> byType = new EnumMap<>(RecordType.class);
    private final Map<String, Optional<RecordType>> typesNamed = new HashMap<>();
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
            Optional<RecordType> type = typeName.isEmpty()
                    ? Optional.of(table.type())
                    : typesNamed.computeIfAbsent(typeName, Vocabulary::typeNamed);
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
        noticeUnknownColumns();
    }

    private void noticeUnknownColumns() {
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
        TableRow filled = new TableRow(typed, row);
        if (filled.isFurniture()) {
            return;
        }
        String id = filled.id();
        Source place = grid.place(row, filled.cells.get(0).column());
        Optional<String> summary = filled.summary();
        if (summary.isPresent()) {
            intake.notice(place, Phrase.of("sheet.summary").with("value", summary.get()));
            return;
        }
        if (filled.isCaption()) {
            // One word under the ids' header may be a test that was never filled in.
            if (!id.isEmpty() && !id.contains(" ")) {
                intake.notice(place, Phrase.of("sheet.caption").with("value", id));
            }
            return;
        }
        if (draft == null || !filled.hasItem() || (!id.isEmpty() && !id.equals(draft.id()))) {
            finish();
            draft = new Draft(typed.type(), place, mark);
        }
        draft.nextItem();
        for (TableRow.Filled cell : filled.cells) {
            draft.put(cell.heading(), cell.cell(), grid.spot(row, cell.column()));
        }
    }

    private void finish() {
        if (draft != null) {
            intake.record(draft.finish());
        }
        draft = null;
    }
}
