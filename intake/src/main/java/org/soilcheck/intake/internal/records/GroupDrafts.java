package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.records.SlotRoles.Role;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.specs.Objection;

/** Turns a group's slots into records.  */
final class GroupDrafts implements Iterator<RecordDraft> {
    private final TableGroup group;
    private final CellConverter values;
    private final BiConsumer<CellValue, Phrase> skipped;
    private final List<Series> lines;

    /** For each line; null where its values go into no record. */
    private final @Nullable Destination[] destinations;

    private final List<Series> governing;
    private final Set<Series> ofOneTest;
    private final SlotRoles roles;
    private final StatedValues statedValues;
    private int slot;
    private int firstSlot = -1;

    /** The cells of the slot that ended the last record, and starts the next. */
    private @Nullable List<CellValue> ahead;

    private @Nullable RecordDraft next;

    /** The last is told of each slot that has a name and is passed over. */
    GroupDrafts(TableGroup group, CellConverter values, BiConsumer<CellValue, Phrase> skipped) {
        this.group = group;
        this.values = values;
        this.skipped = skipped;
        lines = group.series.stream().filter(series -> !series.governs()).toList();
        destinations = lines.stream()
                .map(series -> series.isTaken() ? destination(series) : null)
                .toArray(Destination[]::new);
        governing = group.series.stream().filter(Series::governs).toList();
        ofOneTest = governing.stream().filter(GroupDrafts::isOfOneTest).collect(Collectors.toSet());
        roles = new SlotRoles(group, lines);
        statedValues = new StatedValues(group);
        next = advance();
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public RecordDraft next() {
        RecordDraft draft = requireNonNull(next);
        next = advance();
        boolean alone = next == null && draft.slots.get(0) <= firstSlot;
        for (Series series : governing) {
            govern(draft, series, alone);
        }
        return draft;
    }

    private @Nullable RecordDraft advance() {
        RecordDraft draft = null;
        for (; slot < group.size; slot++) {
            List<CellValue> cells = ahead != null ? ahead : cellsOfSlot();
            ahead = null;
            Role role = roles.of(slot, cells, draft);
            if (role == Role.RECORD && draft != null) {
                ahead = cells;
                break;
            }
            if (role == Role.SUMMARY || role == Role.UNUSED) {
                passOver(cells, role, draft);
            } else {
                draft = draft != null ? draft : new RecordDraft(group.type, start(cells));
                firstSlot = firstSlot < 0 ? slot : firstSlot;
                add(draft, cells, role);
            }
        }
        return draft;
    }

    private List<CellValue> cellsOfSlot() {
        List<CellValue> row = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            row.add(lines.get(i).at(slot));
        }
        return row;
    }

    /** A record's first cell of its own. */
    private Source start(List<CellValue> cells) {
        for (int i = 0; i < cells.size() && !group.tables.isEmpty(); i++) {
            CellValue cell = cells.get(i);
            if (!cell.isBlank()
                    && !roles.isMerged(slot, cell)
                    && !isShared(cell)
                    && !(group.plain && lines.get(i).is(OtherTerms.SERIAL))) {
                return cell.place();
            }
        }
        return group.sheet.grid().place(Grid.spot(group.top, group.left));
    }

    private void passOver(List<CellValue> cells, Role role, @Nullable RecordDraft draft) {
        for (int i = 0; i < cells.size(); i++) {
            CellValue cell = cells.get(i);
            if (cell.isBlank() || roles.isMerged(slot, cell)) {
                continue;
            }
            group.sheet.account().settle(cell.spot(), role == Role.SUMMARY ? Fate.WORKING : Fate.FURNITURE);
            String name = cell.cell().shown();
            if (role == Role.UNUSED
                    && lines.get(i).is("id")
                    && !name.matches("\\d+")
                    && (draft == null || !name.equals(draft.id()))) {
                skipped.accept(cell, Phrase.of("intake.unused").with("value", name));
            }
        }
        Slots.summaryWord(cells)
                .filter(word -> role == Role.SUMMARY && roles.hasReadings(slot))
                .ifPresent(
                        word -> skipped.accept(word, Phrase.of("intake.summary").with("value", word.text())));
    }

    /** Whether it is merged over the next slot too, and so names no one record. */
    private boolean isShared(CellValue cell) {
        return slot + 1 < group.size
                && cell.grid().span(cell.spot()) > 2
                && group.tables.get(0).across();
    }

    private void add(RecordDraft draft, List<CellValue> cells, Role role) {
        draft.slots.add(slot);
        draft.nextSlot(role != Role.MORE);
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            CellValue cell = cells.get(i);
            if (role == Role.RECORD || !cell.isBlank()) {
                statedValues.note(draft, line, cell, values);
            }
            if (cell.isBlank()
                    || (role == Role.MORE
                            && (roles.isMerged(slot, cell)
                                    || (cell.cell().isZeroOrError()
                                            && !line.term().endsWith(".tare"))))) {
                continue;
            }
            if (mayStateAWindow(line, cell)) {
                UnreadMessages.window(cell, line.heading.name() + " " + cell.text(), group.interpreter.answers())
                        .ifPresent(draft.unread::add);
            }
            Destination to = destinations[i];
            if (to != null) {
                put(draft, to, cell);
            } else if (line.meaning == null) {
                UnreadMessages.of(line, cell).ifPresent(draft.unread::add);
            }
        }
    }

    private boolean mayStateAWindow(Series line, CellValue cell) {
        return !cell.isPlainNumber()
                && cell.cell().isText()
                && (line.meaning == null || !line.meaning.isReading() || line.is("remarks"))
                && group.type.isFieldTest()
                && !line.setAside;
    }

    private void govern(RecordDraft draft, Series series, boolean alone) {
        if (!series.isTaken() || (!alone && ofOneTest.contains(series))) {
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
            draft.unread.add(UnreadMessages.figure(
                    series.at(0), Phrase.of("intake.no-point").with("heading", series.heading.name())));

        } else if (series.term().matches(".*oisture\\.(wet|dry|tare)")) {
            for (int nth = 0; nth < series.size; nth++) {
                int tin = series.tin * series.size + nth;
                Optional.ofNullable(values.read(group.type, column, series, series.at(nth), false))
                        .ifPresent(entry -> draft.entries.putIfAbsent(
                                series.term().replaceFirst("\\.(\\w+)$", "[" + tin + "].$1"), entry));
            }
        } else {
            Destination to = new Destination(column, series);
            series.filled().forEach(value -> put(draft, to, value));
        }
    }

    /** Whether what stands above several tests cannot be said of them all. */
    private static boolean isOfOneTest(Series series) {
        return series.is("id")
                || series.is("reportedPass")
                || (series.meaning != null && series.meaning.isReported())
                || (series.is("remarks") && series.filled().anyMatch(cell -> faultsSomeTest(cell.text())));
    }

    /** A remark that opens by voiding the results voids them all. */
    private static boolean faultsSomeTest(String remarks) {
        List<Objection> objections = Objection.in(remarks);
        return !objections.isEmpty()
                && objections.stream().noneMatch(each -> each.kind() == Objection.Kind.VOID && each.opening());
    }

    private Destination destination(Series series) {
        return new Destination(Column.named(group.type, series.term()).orElse(null), series);
    }

    private void put(RecordDraft draft, Destination to, CellValue cell) {
        DraftValue entry = values.read(group.type, to.column, to.series, cell, group.plain && !to.series.governs());
        if (entry != null) {
            draft.put(entry, to);
        }
    }
}
