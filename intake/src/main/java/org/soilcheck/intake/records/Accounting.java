package org.soilcheck.intake.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.account.Account;
import org.soilcheck.intake.account.Fate;
import org.soilcheck.intake.blocks.Table;
import org.soilcheck.intake.blocks.Value;
import org.soilcheck.intake.cells.Cell;
import org.soilcheck.intake.cells.Grid;
import org.soilcheck.intake.meanings.Column;
import org.soilcheck.intake.meanings.Meaning;
import org.soilcheck.intake.meanings.Meanings;
import org.soilcheck.intake.meanings.Mentions;
import org.soilcheck.intake.meanings.Needs;
import org.soilcheck.intake.meanings.OtherTerms;
import org.soilcheck.intake.meanings.Words;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** Gives every filled cell its fate, and has what is unread hold the records and the lots that it may belong to. */
final class Accounting {
    /** Ours: this many figures that nothing explains, on a sheet with no test, are a block. */
    private static final int BLOCK = 4;

    /** Ours: a record is told of this many cells outside its own row. */
    private static final int MOST_NAMED = 40;

    private final List<SheetGroups> sheets;
    private final List<Group> groups;
    private final Map<Grid, Account> accounts;
    private final Intake intake;
    private final Formulas formulas;
    private final Trials trials;
    private final Map<Group, List<Trials.Tried>> tried = new IdentityHashMap<>();
    private final Set<String> told = new HashSet<>();
    private boolean spoken;

    Accounting(
            List<SheetGroups> sheets,
            List<Group> groups,
            Map<Grid, Account> accounts,
            CellValues values,
            Intake intake) {
        this.sheets = sheets;
        this.groups = groups;
        this.accounts = accounts;
        this.intake = intake;
        formulas = new Formulas(List.copyOf(accounts.values()));
        trials = new Trials(values);
    }

    /** With what each sheet's pairs and notes say. The groups that only repeat others are taken out of the list. */
    void settle(Map<SheetGroups, List<Series>> said) {
        Repeats repeats = new Repeats(groups, trials, formulas);
        List<Group> doubtful = groups.stream().filter(repeats::mayRepeat).toList();
        groups.stream().filter(group -> !doubtful.contains(group)).forEach(this::markRead);
        said.values()
                .forEach(pairs -> pairs.stream()
                        .filter(pair -> pair.meaning != null && !pair.meaning.isReading())
                        .forEach(pair -> mark(pair, null)));
        for (Group group : doubtful) {
            if (repeats.isRepeated(
                    group.type,
                    group.series.stream().filter(series -> !series.governs()).toList())) {
                groups.remove(group);
                sheets.forEach(sheet -> sheet.groups.remove(group));
                group.series.forEach(series -> mark(series, Fate.WORKING, null, List.of()));
                // A report sheet's title block may give what the input sheet does not.
                group.series.stream()
                        .filter(series -> series.governs()
                                && series.meaning != null
                                && series.meaning.isReading()
                                && TitleBlocks.isPassedOn(group.type, series)
                                && !series.term().endsWith(".tare"))
                        .forEach(series -> groups.stream()
                                .filter(other -> other.type == group.type)
                                .forEach(other -> {
                                    other.series.add(series.ranked(Series.COVER_SHEET + Series.IN_TEXT));
                                    mark(series, group.type);
                                }));
            } else {
                markRead(group);
            }
        }
        groups.forEach(this::explainLines);
        for (SheetGroups sheet : sheets) {
            sheet.unknownTypes.forEach(cell -> intake.unreadable(
                    cell.place(), Fault.INVALID, Phrase.of("sheet.unknown-type").with("value", cell.text())));
            sheet.rest.forEach(table -> explainTable(sheet, table, repeats));
            explainPairs(sheet, requireNonNull(said.get(sheet)));
            explainNotes(sheet);
        }
        sheets.forEach(this::sweep);
    }

    /** Whether it has named a block that it could not read. */
    boolean hasSpoken() {
        return spoken;
    }

    private void markRead(Group group) {
        group.series.stream().filter(series -> series.meaning != null).forEach(series -> mark(series, group.type));
        group.series.stream()
                .filter(series -> series.isGiven())
                .forEach(series -> tell(
                        series,
                        Phrase.of("sheet.was-mapped")
                                .with("heading", series.heading.name())
                                .with("field", series.term())));
        Set<String> terms = group.series.stream()
                .filter(series -> !series.first().isEmpty())
                .map(Series::term)
                .collect(Collectors.toCollection(HashSet::new));
        terms.addAll(group.interpreter.answers().values().keySet());
        if (!group.plain && !Needs.unmet(group.type, terms).isEmpty()) {
            intake.notice(
                    group.sheet.grid().place(Grid.spot(group.top, group.left)),
                    Leftovers.resemblance(
                            group.type,
                            group.series.stream()
                                    .filter(series -> series.rank <= Series.SAME_BLOCK)
                                    .toList(),
                            terms));
        }
    }

    private void explainLines(Group group) {
        for (Series series : group.series) {
            if (series.meaning == null && !series.first().isEmpty()) {
                explain(series, group, series.governs() ? List.of(group) : List.of());
            }
        }
    }

    /** Settles a series that has no meaning. It holds the given groups whole; a table's line holds its own records. */
    private void explain(Series series, @Nullable Group group, List<Group> held) {
        Answers answers = interpreterOf(series).answers();
        boolean figures = series.filled()
                .anyMatch(cell -> cell.cell().isFigure()
                        && !(cell.cell().isZeroOrError()
                                && !cell.cell().formula().isEmpty()));
        if (!series.setAside
                && (series.filled().allMatch(cell -> formulas.isDerived(cell))
                        || (figures && group != null && trials.follows(series, tried(group))))) {
            mark(series, Fate.WORKING, group == null ? null : group.type, List.of());
            return;
        }
        series.setAside |= answers.ignoresAll();
        if (series.setAside) {
            mark(series, Fate.SET_ASIDE, group == null ? null : group.type, List.of());
            tell(series, Leftovers.setAside(series).message());
        } else {
            Optional<Column> proved =
                    figures && group != null ? trials.proved(group, series, tried(group)) : Optional.empty();
            List<Column> nearest = group == null || !figures
                    ? List.of()
                    : Stream.concat(
                                    proved.stream(),
                                    group
                                            .interpreter
                                            .meanings()
                                            .nearest(
                                                    group.type,
                                                    series.heading,
                                                    group.series.stream()
                                                            .map(Series::term)
                                                            .collect(Collectors.toSet()))
                                            .stream())
                            .distinct()
                            .toList();
            series.complaint = Leftovers.complaint(series, nearest, proved.isPresent());
            mark(series, Fate.UNREAD, group == null ? null : group.type, nearest);
            if (!figures && told.add(series.address())) {
                intake.notice(series.grid.place(series.spot), series.complaint);
            }
        }
        series.filled()
                .limit(MOST_NAMED)
                .flatMap(cell -> Leftovers.of(series, cell).stream())
                .forEach(unread -> hold(held, unread));
    }

    private void explainPairs(SheetGroups sheet, List<Series> said) {
        List<Group> held = sheet.groups.isEmpty() ? groups : sheet.groups;
        Map<Boolean, List<Series>> known =
                said.stream().collect(Collectors.partitioningBy(pair -> pair.meaning != null));
        Set<String> understood =
                requireNonNull(known.get(true)).stream().map(Accounting::key).collect(Collectors.toSet());
        requireNonNull(known.get(true))
                .forEach(pair -> pair.filled()
                        .filter(cell -> !accountOf(pair).isSettled(cell.spot()))
                        .forEach(cell -> accountOf(pair).mark(cell.spot(), Fate.WORKING)));
        Set<String> seen = new HashSet<>(understood);
        List<Series> unknown = (said.isEmpty() ? sheet.constants : requireNonNull(known.get(false)))
                .stream()
                        .filter(pair -> pair.rank < Series.IN_TEXT && seen.add(key(pair)))
                        .toList();
        List<Series> figures = unknown.stream()
                .filter(pair -> pair.kind() == Meanings.Values.FIGURES
                        && !pair.setAside
                        && !isCode(pair)
                        && !pair.filled().allMatch(formulas::isDerived))
                .toList();
        boolean cover = said.stream()
                .anyMatch(pair ->
                        pair.meaning != null && Needs.isShared(pair.term()) && pair.kind() == Meanings.Values.FIGURES);
        if (groups.isEmpty()
                ? !figures.isEmpty() && sheet.rest.isEmpty()
                : figures.size() >= BLOCK && !sheet.interpreter.answers().ignoresAll()) {
            Table none = new Table(sheet.sheet.grid(), false, List.of(), List.of(0), 0);
            RecordType type = sheet.types.nearest(none);
            List<Series> pairs = sheet.constants.stream()
                    .map(pair -> sheet.interpreter.read(type, pair))
                    .toList();
            block(
                    figures.get(0).grid.place(figures.get(0).spot),
                    Phrase.of("sheet.unread-figures")
                            .with("count", figures.size())
                            .with(
                                    "name",
                                    sheet.sheet.grid().name().isEmpty()
                                            ? Answers.ALL
                                            : sheet.sheet.grid().name())
                            .with("like", Leftovers.resemblance(type, pairs, sheet.types.onSheet(type))));
            held = sheet.groups.isEmpty() && !cover ? List.of() : held;
        }
        for (Series pair : unknown) {
            if (isCode(pair)
                    || (pair.kind() != Meanings.Values.FIGURES
                            && (groups.isEmpty()
                                    || Words.of(pair.heading.text()).equals(Words.of(""))))) {
                mark(pair, Fate.FURNITURE, null, List.of());
            } else {
                explain(
                        pair,
                        held.isEmpty()
                                ? null
                                : held.stream()
                                        .min(Comparator.comparingInt(
                                                group -> Math.abs(group.bottom - Grid.row(pair.spot))))
                                        .orElseThrow(),
                        held);
            }
        }
    }

    /** A telephone number, or a number of issue. */
    private static boolean isCode(Series pair) {
        return pair.size == 1
                && pair.at(0).cell().kind() == Cell.Kind.TYPED
                && pair.at(0).text().matches("0\\d[\\d .]*|\\d{7,}");
    }

    private static String key(Series pair) {
        return pair.spot + " " + pair.heading.text() + " " + pair.at(0).spot();
    }

    private void explainNotes(SheetGroups sheet) {
        List<Group> held = sheet.groups.isEmpty() ? groups : sheet.groups;
        Account account = sheet.sheet.account();
        Set<Integer> read = sheet.sheet.pairs().stream()
                .filter(pair -> pair.value().cell().isFigure())
                .map(pair -> pair.value().spot())
                .collect(Collectors.toSet());
        boolean remarks = false;
        for (Value note : sheet.sheet.notes()) {
            // What follows "Remarks:" in its column is remarks too.
            remarks = Words.of(note.text().split(":", 2)[0]).concepts().equals(Set.of("remarks"))
                    || (remarks && note.text().matches("(?s)[-+*•\\d].*"));
            Answers answers = sheet.interpreter.answers();
            Phrase why = Leftovers.at(note, Phrase.of("sheet.in-a-note").with("heading", Grid.address(note.spot())));
            if (answers.ignores(Grid.address(note.spot()))
                    || (answers.ignoresAll() && Mentions.givesAMass(note.text()))) {
                account.mark(note.spot(), Fate.SET_ASIDE);
                intake.answered(
                        note.place(), Phrase.of("sheet.set-aside").with("heading", Leftovers.quote(note.text())));
            } else if (Mentions.givesAMass(note.text())
                    && !read.contains(note.spot())
                    && held.stream()
                            .anyMatch(group -> group.type.isFieldTest()
                                    && group.series.stream()
                                            .noneMatch(series ->
                                                    series.term().matches("soilTare|oversize\\.(percent|.*Mass)")))) {
                account.mark(note.spot(), Fate.UNREAD);
                account.label(
                        note.spot(), new Account.Label(Grid.address(note.spot()), Fate.UNREAD, null, null, List.of()));
                hold(held, new Unread(Unread.Kind.FIGURE, "", null, why));
            } else if (!account.isSettled(note.spot())) {
                account.mark(note.spot(), Fate.FURNITURE);
                if (!remarks && !answers.ignoresAll() && note.text().matches("(?s).*\\p{L}\\S*\\d.*")) {
                    hold(held, new Unread(Unread.Kind.NOTE, note.text(), null, why));
                }
            }
        }
    }

    private void explainTable(SheetGroups sheet, Table table, Repeats repeats) {
        RecordType type = sheet.types.nearest(table);
        List<Series> lines = sheet.interpreter.read(type, table);
        Answers answers = sheet.interpreter.answers();
        if (groups.stream()
                .map(group -> group.type)
                .distinct()
                .anyMatch(own -> repeats.isRepeated(own, sheet.interpreter.read(own, table)))) {
            lines.forEach(series -> mark(series, Fate.WORKING, null, List.of()));
        } else if (answers.ignoresAll()
                || answers.ignores(table.range())
                || lines.stream().allMatch(series -> series.setAside || series.kind() != Meanings.Values.FIGURES)
                        && lines.stream().anyMatch(series -> series.setAside)) {
            lines.forEach(series -> mark(series, Fate.SET_ASIDE, type, List.of()));
            Phrase message = Phrase.of("sheet.set-aside").with("heading", table.range());
            intake.answered(table.grid().place(Grid.spot(table.top(), table.left())), message);
            hold(sheet.groups, new Unread(Unread.Kind.SET_ASIDE, "", null, message));
        } else {
            lines.forEach(series -> mark(
                    series,
                    Fate.UNREAD,
                    type,
                    series.meaning != null
                            ? List.of()
                            : sheet.interpreter.meanings().nearest(type, series.heading, Set.of())));
            Set<String> terms = Stream.concat(
                            Group.terms(type, lines).stream(),
                            sheet.types.onSheet(type).stream().filter(term -> Needs.isShared(term)))
                    .collect(Collectors.toSet());
            Phrase message = Phrase.of("sheet.unread-table")
                    .with("range", table.range())
                    .with("like", Leftovers.resemblance(type, lines, terms));
            block(table.grid().place(Grid.spot(table.top(), table.left())), message);
            // Constants, tins or stones in it may be those of tests that were read.
            boolean constants = lines.stream()
                    .anyMatch(series ->
                            series.term().matches("requiredCompaction|tare|soilTare|oversize.*|corrected-peak"));
            hold(constants ? groups : sheet.groups, new Unread(Unread.Kind.FIGURE, "", null, message));
        }
    }

    /** No stage should leave a cell, and one that does must not lose it. */
    private void sweep(SheetGroups sheet) {
        Account account = sheet.sheet.account();
        int[] left = account.unsettled().toArray();
        if (left.length > 0
                && Arrays.stream(left).anyMatch(spot -> account.grid().at(spot).isFigure())) {
            Value first = Value.at(account.grid(), left[0]);
            Phrase message =
                    Phrase.of("sheet.left-over").with("count", left.length).with("cell", first.address());
            if (sheet.interpreter.answers().ignoresAll()) {
                Arrays.stream(left).forEach(spot -> account.mark(spot, Fate.SET_ASIDE));
                intake.answered(first.place(), Phrase.of("sheet.set-aside").with("heading", first.address()));
            } else {
                block(first.place(), message);
                hold(sheet.groups, new Unread(Unread.Kind.FIGURE, "", null, message));
            }
        } else {
            Arrays.stream(left).forEach(spot -> account.mark(spot, Fate.FURNITURE));
        }
    }

    /** A file with no record must still get a result. */
    private void block(Source where, Phrase message) {
        spoken = true;
        if (groups.isEmpty()) {
            intake.unreadable(where, Fault.SYNTAX, message);
        } else {
            intake.unread(where, message);
        }
    }

    private static void hold(List<Group> held, Unread unread) {
        held.stream()
                .filter(group -> group.unread.size() < MOST_NAMED
                        || (unread.kind() == Unread.Kind.FIGURE
                                && group.unread.stream().noneMatch(other -> other.kind() == Unread.Kind.FIGURE)))
                .forEach(group -> group.unread.add(unread));
    }

    private List<Trials.Tried> tried(Group group) {
        return tried.computeIfAbsent(group, any -> trials.of(group, Trials.SAMPLE));
    }

    private void tell(Series series, Phrase answer) {
        if (told.add(series.grid.name() + " " + series.heading.name())) {
            intake.answered(series.grid.place(series.spot), answer);
        }
    }

    private void mark(Series series, @Nullable RecordType type) {
        Meaning meaning = requireNonNull(series.meaning);
        mark(
                series,
                meaning.isReading()
                        ? Fate.READ
                        : meaning.isReported() || meaning.is(OtherTerms.WORKING) ? Fate.WORKING : Fate.FURNITURE,
                type,
                List.of());
    }

    private void mark(Series series, Fate fate, @Nullable RecordType type, List<Column> nearest) {
        Account account = accountOf(series);
        for (int slot = 0; slot < series.size; slot++) {
            account.mark(series.at(slot).spot(), fate);
        }
        if (!series.first().isEmpty() && series.rank < Series.IN_TEXT) {
            account.label(
                    series.spot,
                    new Account.Label(
                            series.heading.name(),
                            fate,
                            type,
                            type == null
                                    ? null
                                    : Column.named(type, series.term()).orElse(null),
                            nearest));
        }
    }

    private Account accountOf(Series series) {
        return requireNonNull(accounts.get(series.grid));
    }

    private Interpreter interpreterOf(Series series) {
        return sheets.stream()
                .filter(sheet -> sheet.sheet.grid() == series.grid)
                .findFirst()
                .orElseThrow()
                .interpreter;
    }
}
