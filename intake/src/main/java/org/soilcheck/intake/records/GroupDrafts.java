package org.soilcheck.intake.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.account.Fate;
import org.soilcheck.intake.blocks.Table;
import org.soilcheck.intake.blocks.Value;
import org.soilcheck.intake.cells.Grid;
import org.soilcheck.intake.meanings.Column;
import org.soilcheck.intake.meanings.Meaning;
import org.soilcheck.intake.meanings.Needs;
import org.soilcheck.intake.meanings.OtherTerms;
import org.soilcheck.rules.finding.Phrase;

/** Turns a group's slots into records. A slot with a new id, or a test's own readings, starts one; other slots add to it. */
final class GroupDrafts implements Iterator<Draft> {
    private final Group group;
    private final CellValues values;
    private final BiConsumer<Value, Phrase> skipped;
    private final List<Series> lines;
    private final List<Optional<Column>> columns;
    private final List<Series> own;
    private final boolean test;
    private int slot;
    private int firstSlot = -1;
    private @Nullable Draft next;

    /** What a slot is. */
    private enum Role {
        NOTHING,
        RECORD,
        ITEM,
        MORE
    }

    /** The last is told of each slot that has a name and is passed over. */
    GroupDrafts(Group group, CellValues values, BiConsumer<Value, Phrase> skipped) {
        this.group = group;
        this.values = values;
        this.skipped = skipped;
        lines = group.series.stream().filter(series -> !series.governs()).toList();
        columns = lines.stream()
                .map(series -> Column.named(group.type, series.term()))
                .toList();
        List<Series> readings = lines.stream()
                .filter(series -> Needs.isOwn(group.type, series.term())
                        && !series.first().isEmpty())
                .toList();
        own = readings.stream().allMatch(Series::isComputed)
                ? readings
                : readings.stream().filter(series -> !series.isComputed()).toList();
        test = SoilTest.class.isAssignableFrom(group.type.recordClass());
        next = advance();
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Draft next() {
        Draft draft = requireNonNull(next);
        next = advance();
        boolean alone = next == null && draft.slots.get(0) <= firstSlot;
        group.series.stream().filter(Series::governs).forEach(series -> govern(draft, series, alone));
        return draft;
    }

    private @Nullable Draft advance() {
        Draft draft = null;
        for (; slot < group.size; slot++) {
            List<Value> cells = new ArrayList<>(lines.size());
            lines.forEach(line -> cells.add(line.at(slot)));
            Role role = role(cells, draft);
            if (role == Role.RECORD && draft != null) {
                break;
            }
            if (role != Role.NOTHING) {
                draft = draft != null
                        ? draft
                        : new Draft(
                                group.type,
                                cells.stream()
                                        .filter(cell -> !cell.isBlank()
                                                && !group.tables.isEmpty()
                                                && !isMerged(cell)
                                                && !isShared(cell))
                                        .filter(cell -> !group.plain
                                                || !lines.get(cells.indexOf(cell))
                                                        .is(OtherTerms.SERIAL))
                                        .findFirst()
                                        .map(Value::place)
                                        .orElseGet(() -> group.sheet.grid().place(Grid.spot(group.top, group.left))));
                firstSlot = firstSlot < 0 ? slot : firstSlot;
                add(draft, cells, role);
            }
        }
        return draft;
    }

    private Role role(List<Value> cells, @Nullable Draft draft) {
        if (group.tables.isEmpty() || own.isEmpty() && group.size == 1) {
            return Role.RECORD;
        }
        Optional<Value> summary = Slots.summaryWord(lines, slot);
        if (summary.isPresent() && own.stream().allMatch(series -> Slots.summarises(series, slot))) {
            if (own.stream().anyMatch(series -> Slots.isReading(series.at(slot)))) {
                skipped.accept(
                        summary.get(),
                        Phrase.of("sheet.summary").with("value", summary.get().text()));
            }
            passOver(cells, Fate.WORKING);
            return Role.NOTHING;
        }
        String id = "";
        boolean numbered = false;
        boolean readings = false;
        boolean fresh = false;
        boolean tin = false;
        boolean item = false;
        boolean identified = false;
        boolean anything = false;
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            Value cell = cells.get(i);
            if (cell.isBlank() || line.meaning == null) {
                // A figure that is not understood may be a reading.
                identified |= !cell.isBlank()
                        && own.size() < 2
                        && cell.cell().isFigure()
                        && Slots.isReading(cell)
                        && cell.cell().formula().isEmpty()
                        && Slots.isOwn(line, slot, cell);
                continue;
            }
            if (isMerged(cell)) {
                continue;
            }
            boolean typed = Slots.isReading(cell) && cell.cell().formula().isEmpty();
            if (line.is("id")) {
                id = cell.cell().shown();
            } else if (line.is(OtherTerms.SERIAL)) {
                numbered |= slot == 0 || !cell.text().equals(line.at(slot - 1).text());
            } else if (own.contains(line)) {
                boolean reading = Slots.isReading(cell)
                        || (cell.cell().formula().isEmpty()
                                && (group.plain || (group.type == RecordType.UNCONFINED_COMPRESSION && draft == null)));
                readings |= reading;
                fresh |= reading
                        && (fresh
                                || slot == 0
                                || !cell.text().equals(line.at(slot - 1).text()));
            } else if (line.term().endsWith("oisture.wet") || line.term().endsWith("oisture.dry")) {
                tin |= Slots.isReading(cell);
            } else if (columns.get(i).filter(Column::repeats).isPresent()
                    && !line.term().endsWith(".tare")) {
                item |= typed || group.plain;
            } else {
                identified |= typed
                        && (line.is("chainage")
                                || line.is("retestOf")
                                || line.is("moisture")
                                || line.is("reported.relativeCompaction")
                                || line.is("reported.dryDensity")
                                || line.is("reportedPass")
                                || (group.plain && line.is("lot")));
            }
            anything |= !line.is(OtherTerms.SERIAL);
        }
        boolean renamed = !id.isEmpty() && (draft == null || !id.equals(draft.id()));
        boolean hasItems = Group.hasItems(group.type) || !test;
        boolean partial = readings
                && !fresh
                && !group.plain
                && !tin
                && own.stream().anyMatch(series -> series.at(slot).isBlank());
        if (hasItems ? readings || item || tin : (readings && !partial) || tin || identified) {
            if (draft == null || renamed) {
                return Role.RECORD;
            }
            if (!hasItems) {
                // A further tin may repeat its test's weighings.
                return (readings && (fresh || !tin || numbered))
                                || (!readings
                                        && (!tin || numbered)
                                        && own.stream().noneMatch(series -> isMerged(series.at(slot)))
                                        && (tin || numbered || !onlyMoisture(cells)))
                        ? Role.RECORD
                        : Role.MORE;
            }
            if (!test) {
                return item
                                || (readings
                                        && own.stream()
                                                .anyMatch(series -> Column.named(group.type, series.term())
                                                                .filter(Column::repeats)
                                                                .isPresent()
                                                        && !series.at(slot).isBlank()))
                        ? Role.ITEM
                        : Role.RECORD;
            }
            boolean sameNumber = !numbered
                    && lines.stream()
                            .anyMatch(line ->
                                    line.is(OtherTerms.SERIAL) && !line.at(slot).isBlank());
            return (readings && (fresh || !sameNumber))
                            || (!readings
                                    && (numbered
                                            ? own.stream().noneMatch(series -> isMerged(series.at(slot)))
                                            : !tin && group.plain))
                    ? Role.ITEM
                    : Role.MORE;
        }
        if (item && draft != null && !renamed) {
            return Role.ITEM;
        }
        // A template's row with an id is a record, however little it holds.
        if ((renamed
                        && (!test
                                || (group.plain
                                        && id.matches("\\D.*\\d.*")
                                        && lines.stream()
                                                .noneMatch(line -> line.term().startsWith("reported.")
                                                        && line.at(slot).cell().isError()))))
                || (!test && anything && draft == null)) {
            return Role.RECORD;
        }
        if (draft != null
                && !renamed
                && !numbered
                && anything
                && cells.stream().anyMatch(cell -> !cell.isBlank() && isMerged(cell))) {
            return Role.MORE;
        }
        if (draft != null
                && !renamed
                && !numbered
                && IntStream.range(0, lines.size()).anyMatch(i -> bearsOnAVerdict(lines.get(i), cells.get(i), draft))) {
            return Role.MORE;
        }
        if (renamed && !id.matches("\\d+")) {
            skipped.accept(
                    cells.stream().filter(cell -> !cell.isBlank()).findFirst().orElseThrow(),
                    Phrase.of("sheet.unused").with("value", id));
        }
        passOver(cells, Fate.FURNITURE);
        return Role.NOTHING;
    }

    private boolean onlyMoisture(List<Value> cells) {
        return IntStream.range(0, lines.size())
                .noneMatch(i -> !cells.get(i).isBlank()
                        && (lines.get(i).is("chainage") || lines.get(i).is("reported.relativeCompaction")));
    }

    /** A value on a line of its own under a record, which the record does not have yet, or that is not understood. */
    private boolean bearsOnAVerdict(Series line, Value cell, Draft draft) {
        return Slots.isReading(cell)
                && cell.cell().formula().isEmpty()
                && draft.slots.get(draft.slots.size() - 1) == slot - 1
                && (line.meaning == null
                        || (line.meaning.isReading() && !line.term().endsWith(".tare") && !draft.has(line.term())));
    }

    /** Whether it is the value of the slot before. */
    private boolean isMerged(Value cell) {
        Table table = group.tables.get(0);
        int first = table.across() ? Grid.column(cell.spot()) : Grid.row(cell.spot());
        return slot > 0
                && !cell.isBlank()
                && first < table.slots().get(slot)
                && (group.tables.size() == 1
                        || lines.stream().anyMatch(line -> line.at(slot - 1).spot() == cell.spot()));
    }

    /** Whether it is merged over the next slot too, and so names no one record. */
    private boolean isShared(Value cell) {
        return slot + 1 < group.size
                && cell.grid().span(cell.spot()) > 2
                && group.tables.get(0).across();
    }

    private void passOver(List<Value> cells, Fate fate) {
        cells.stream()
                .filter(cell -> !cell.isBlank() && !isMerged(cell))
                .forEach(cell -> group.sheet.account().settle(cell.spot(), fate));
    }

    private void add(Draft draft, List<Value> cells, Role role) {
        draft.slots.add(slot);
        draft.nextSlot(role != Role.MORE);
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            Value cell = cells.get(i);
            if (cell.isBlank()
                    || (role == Role.MORE
                            && (isMerged(cell)
                                    || cell.cell().isZeroOrError()
                                            && !line.term().endsWith(".tare")))) {
                continue;
            }
            if (line.meaning == null) {
                Leftovers.of(line, cell).ifPresent(draft.unread::add);
            } else if (line.meaning.isReading() || line.meaning.isReported()) {
                put(draft, columns.get(i).orElse(null), line, cell);
            }
        }
    }

    private void govern(Draft draft, Series series, boolean alone) {
        Meaning meaning = series.meaning;
        if (meaning == null
                || !(meaning.isReading() || meaning.isReported())
                || (!alone && (series.is("id") || series.is("reportedPass") || meaning.isReported()))) {
            return;
        }
        Column column = Column.named(group.type, series.term()).orElse(null);
        if (series.term().endsWith(".tare")
                && lines.stream().anyMatch(line -> line.term().endsWith(".dry"))) {
            // One tare for every tin.
            List.copyOf(draft.entries.keySet()).stream()
                    .filter(path -> path.endsWith("].dry"))
                    .forEach(path -> Optional.ofNullable(values.read(group.type, column, series, series.at(0), false))
                            .ifPresent(entry -> draft.entries.putIfAbsent(path.replaceFirst("dry$", "tare"), entry)));
        } else if (column != null && column.isInItem()) {
            draft.unread.add(Leftovers.figure(
                    series, series.at(0), Phrase.of("sheet.no-point").with("heading", series.heading.name())));

        } else if (series.term().matches(".*oisture\\.(wet|dry|tare)")) {
            for (int nth = 0; nth < series.size; nth++) {
                int tin = series.tin * series.size + nth;
                Optional.ofNullable(values.read(group.type, column, series, series.at(nth), false))
                        .ifPresent(entry -> draft.entries.putIfAbsent(
                                series.term().replaceFirst("\\.(\\w+)$", "[" + tin + "].$1"), entry));
            }
        } else {
            series.filled().forEach(value -> put(draft, column, series, value));
        }
    }

    private void put(Draft draft, @Nullable Column column, Series series, Value cell) {
        Entry entry = values.read(group.type, column, series, cell, group.plain && !series.governs());
        if (entry != null) {
            draft.put(column, entry);
        }
    }
}
