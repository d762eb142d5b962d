package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.Blocks;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/**
 * One file, from its blocks to its records and its account. All that can hold a record is known before the first is
 * handed over.
 */
public final class FormReader {
    /** Ours: with more slots than this, no test is looked for twice. */
    private static final int MOST_COMPARED = 5000;

    private final Intake intake;
    private final List<SheetGroups> sheets = new ArrayList<>();
    private final List<TableGroup> groups = new ArrayList<>();
    private final Map<Grid, Account> accounts = new HashMap<>();
    private final CellConverter values;
    private final Map<Answers, Map<String, Integer>> filled = new LinkedHashMap<>();
    private final boolean refused;
    private @Nullable FieldCells lastCells;

    /** A sheet, with what the user says of it. */
    public record Sheet(Grid grid, Answers answers) {}

    /**
     * The type and the mark are null where the file itself is to say.
     *
     * @param meanings what the run has found headings to mean, under each set of the user's own meanings; this file adds to it
     */
    public FormReader(
            List<Sheet> given,
            @Nullable RecordType type,
            @Nullable DecimalMark mark,
            Map<Map<String, String>, Meanings> meanings,
            Intake intake) {
        this.intake = intake;
        Map<Answers, SeriesInterpreter> interpreters = new HashMap<>();
        List<Blocks> blocks = given.stream()
                .map(sheet -> Blocks.of(
                        sheet.grid(),
                        interpreters
                                .computeIfAbsent(
                                        sheet.answers(),
                                        answers -> new SeriesInterpreter(
                                                meanings.computeIfAbsent(answers.meanings(), Meanings::new), answers))
                                .meanings()))
                .toList();
        List<Series> everywhere = blocks.size() == 1
                ? List.of()
                : blocks.stream()
                        .flatMap(sheet -> sheet.pairs().stream())
                        .limit(MOST_COMPARED)
                        .map(Series::of)
                        .toList();
        List<TypeDetector> detectors = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            detectors.add(new TypeDetector(
                    blocks.get(i),
                    requireNonNull(interpreters.get(given.get(i).answers())),
                    type,
                    everywhere,
                    detectors));
        }
        for (int i = 0; i < blocks.size(); i++) {
            sheets.add(new SheetGroups(
                    blocks.get(i), requireNonNull(interpreters.get(given.get(i).answers())), detectors.get(i)));
            accounts.put(blocks.get(i).grid(), blocks.get(i).account());
            groups.addAll(sheets.get(i).groups);
        }
        Map<SheetGroups, List<Series>> said = govern();
        groups.forEach(TableGroup::settle);
        SheetReferences.link(groups);
        StatedValues.holdTheLotless(groups);
        values = new CellConverter(Notation.of(groups, mark));
        CellAccounting accounting = new CellAccounting(sheets, groups, accounts, values, intake);
        accounting.settle(said);
        refused = accounting.hasSpoken();
    }

    /** Whether it has no table and no figure, of which anything could be said. */
    public boolean isEmpty() {
        return groups.isEmpty()
                && !refused
                && sheets.stream().allMatch(sheet -> sheet.sheet.tables().isEmpty());
    }

    /** In the order of the sheets. */
    public List<Account> accounts() {
        return sheets.stream().map(sheet -> sheet.sheet.account()).toList();
    }

    /** Hands over the records. The set holds the first ids of the run's earlier files, and gains this one's. */
    public void read(Set<String> firstIds) {
        TestNumbers.tellApart(groups, firstIds);
        boolean twice = groups.stream().mapToLong(group -> group.size).sum() <= MOST_COMPARED
                && groups.stream().map(group -> group.sheet.grid()).distinct().count() > 1;
        DuplicateTests copies = new DuplicateTests();

        for (int from = 0, to = 1; from < groups.size(); from = to++) {
            // The types that share a table take turns, so that their records keep its order.
            while (to < groups.size()
                    && groups.get(to).top == groups.get(from).top
                    && groups.get(to).sheet.grid() == groups.get(from).sheet.grid()
                    && groups.get(to).type != groups.get(to - 1).type) {
                to++;
            }
            inOrder(groups.subList(from, to), twice ? copies::add : this::handOver);
        }
        copies.forEach(this::handOver);
        filled.forEach((answers, counts) -> counts.forEach((field, count) -> intake.answered(
                Source.of(groups.get(0).sheet.grid().place().file(), 0), answers.wasSet(field, count))));
    }

    private record Turn(TableGroup group, Iterator<RecordDraft> rest, RecordDraft draft) {}

    private void inOrder(List<TableGroup> sharing, BiConsumer<TableGroup, RecordDraft> sink) {
        Queue<Turn> turns = new PriorityQueue<>(
                Comparator.comparingInt((Turn turn) -> turn.draft().source.line()));
        BiConsumer<TableGroup, Iterator<RecordDraft>> queue = (group, drafts) -> {
            if (drafts.hasNext()) {
                turns.add(new Turn(group, drafts, drafts.next()));
            }
        };
        sharing.forEach(group ->
                queue.accept(group, new GroupDrafts(group, values, (cell, why) -> intake.notice(cell.place(), why))));
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            turn.draft().unread.addAll(turn.group().unread);
            sink.accept(turn.group(), turn.draft());
            queue.accept(turn.group(), turn.rest());
        }
    }

    private void handOver(TableGroup group, RecordDraft draft) {
        DraftCompletion.complete(draft, group.plain);
        TestNumbers.prefix(group, draft);
        for (DraftValue entry : draft.dropped) {
            if (!entry.series().governs()) {
                requireNonNull(accounts.get(entry.from().grid()))
                        .settle(entry.from().spot(), Fate.WORKING);
            }
        }
        Answers answers = group.interpreter.answers();
        // The lab had the figure that we lack, so its results are not failed for differing from ours.
        if (!draft.unread.isEmpty()
                && draft.unread.stream()
                        .anyMatch(left -> left.kind() == Unread.Kind.FIGURE
                                || ("soilTare".equals(left.field())
                                        && !answers.values().containsKey("soilTare")))) {
            draft.entries.keySet().removeIf(path -> path.startsWith("reported."));
        }
        RawRecord record = DraftJson.write(
                draft,
                answers,
                field -> filled.computeIfAbsent(answers, any -> new LinkedHashMap<>())
                        .merge(field, 1, Integer::sum));
        FieldCells cells = (FieldCells) requireNonNull(record.locator());
        cells.shareWith(requireNonNullElse(lastCells, cells));
        lastCells = cells;
        intake.record(record);
    }

    /** Hands the title blocks and cover sheets out, and returns what each sheet says, in every type that it may speak of. */
    private Map<SheetGroups, List<Series>> govern() {
        Map<SheetGroups, List<Series>> said = new HashMap<>();
        sheets.forEach(sheet -> said.put(sheet, new ArrayList<>()));
        for (RecordType type :
                groups.stream().map(group -> group.type).distinct().toList()) {
            List<Series> covers = new ArrayList<>();
            // All that a workbook of one curve or one specimen says is said of it.
            boolean lone = groups.size() == 1 && TableGroup.hasItems(type);
            for (SheetGroups cover :
                    sheets.stream().filter(sheet -> sheet.groups.isEmpty()).toList()) {
                List<Series> pairs = TitleBlocks.said(cover, type);
                for (Series pair : pairs) {
                    if (pair.meaning == null || !(pair.meaning.isReading() || (lone && pair.meaning.isReported()))) {
                        continue;
                    }
                    if (lone
                            || TitleBlocks.isPassedOn(type, pair)
                            || pair.term().matches("oversize.*|fines-percent")) {
                        covers.add(pair);
                    } else if (pair.kind() == Meanings.Values.FIGURES && !pair.is("id")) {
                        // A test's own readings on a sheet with no test are not a cover's.
                        pair.meaning = null;
                    }
                }
                requireNonNull(said.get(cover)).addAll(pairs);
            }
            for (SheetGroups sheet : sheets.stream()
                    .filter(sheet -> sheet.groups.stream().anyMatch(group -> group.type == type))
                    .toList()) {
                List<Series> pairs = TitleBlocks.said(sheet, type);
                new TitleBlocks(sheet).handOut(type, pairs, covers);
                requireNonNull(said.get(sheet)).addAll(pairs);
            }
        }
        return said;
    }
}
