package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.LabelValuePair;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Words;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.Objection;

/** Accounts for what no group of a sheet has: its other tables, its pairs and its notes. */
final class UngroupedBlocks {
    /** Ours: this many figures that nothing explains are a block. */
    private static final int BLOCK = 4;

    private final SheetGroups sheet;
    private final List<TableGroup> groups;
    private final AccountWriter writer;
    private final UnknownSeries unknown;
    private final Intake intake;
    private final Answers answers;

    /** With the groups of the whole file. */
    UngroupedBlocks(
            SheetGroups sheet, List<TableGroup> groups, AccountWriter writer, UnknownSeries unknown, Intake intake) {
        this.sheet = sheet;
        this.groups = groups;
        this.writer = writer;
        this.unknown = unknown;
        this.intake = intake;
        answers = sheet.interpreter.answers();
    }

    /** With what its pairs and notes say. */
    void explain(List<Series> said, RepeatedTables repeats) {
        sheet.unknownTypes.forEach(cell -> intake.unreadable(
                cell.place(), Fault.INVALID, Phrase.of("intake.unknown-type").with("value", cell.text())));
        sheet.rest.forEach(table -> explainTable(table, repeats));
        explainPairs(said);
        explainNotes();
        explainWords();
        explainWindows();
    }

    /** What a sheet says bears on its own tests, or on all those of the file if it has none. */
    private List<TableGroup> governed() {
        return sheet.groups.isEmpty() ? groups : sheet.groups;
    }

    private void explainPairs(List<Series> said) {
        List<TableGroup> held = governed();
        Map<Boolean, List<Series>> known =
                said.stream().collect(Collectors.partitioningBy(pair -> pair.meaning != null));
        Set<String> understood = requireNonNull(known.get(true)).stream()
                .map(UngroupedBlocks::key)
                .collect(Collectors.toSet());
        requireNonNull(known.get(true))
                .forEach(pair -> pair.filled()
                        .filter(cell -> !writer.accountOf(pair).isSettled(cell.spot()))
                        .forEach(cell -> writer.accountOf(pair).mark(cell.spot(), Fate.WORKING)));
        Set<String> seen = new HashSet<>(understood);
        List<Series> open = (said.isEmpty() ? sheet.constants : requireNonNull(known.get(false)))
                .stream()
                        .filter(pair -> pair.rank < Series.IN_TEXT && seen.add(key(pair)))
                        .toList();
        List<Series> figures = open.stream()
                .filter(pair -> pair.kind() == Meanings.Values.FIGURES
                        && !pair.setAside
                        && !isCode(pair)
                        && !unknown.isDerived(pair))
                .toList();
        boolean cover = said.stream()
                .anyMatch(pair -> pair.meaning != null
                        && RequiredFields.isShared(pair.term())
                        && pair.kind() == Meanings.Values.FIGURES);
        if (groups.isEmpty()
                ? !figures.isEmpty() && sheet.rest.isEmpty()
                : figures.size() >= BLOCK && !answers.ignoresAll()) {
            Table none = new Table(sheet.sheet.grid(), false, List.of(), List.of(0), 0);
            RecordType type = sheet.types.nearest(none);
            List<Series> pairs = sheet.constants.stream()
                    .map(pair -> sheet.interpreter.read(type, pair))
                    .toList();
            writer.block(
                    figures.get(0).grid.place(figures.get(0).spot),
                    Phrase.of("intake.unread-figures")
                            .with("count", figures.size())
                            .with(
                                    "name",
                                    sheet.sheet.grid().name().isEmpty()
                                            ? Answers.ALL
                                            : sheet.sheet.grid().name())
                            .with("like", UnreadMessages.resemblance(type, pairs, sheet.types.onSheet(type))));
            held = sheet.groups.isEmpty() && !cover ? List.of() : held;
        }
        for (Series pair : open) {
            if (isCode(pair)
                    || (pair.kind() != Meanings.Values.FIGURES
                            && (groups.isEmpty()
                                    || Words.of(pair.heading.text()).equals(Words.of(""))))) {
                writer.mark(pair, Fate.FURNITURE, null, List.of());
            } else {
                unknown.explain(
                        pair,
                        answers,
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

    private void explainNotes() {
        List<TableGroup> held = governed();
        Account account = sheet.sheet.account();
        Set<Integer> read = sheet.sheet.pairs().stream()
                .filter(pair -> pair.value().cell().isFigure())
                .map(pair -> pair.value().spot())
                .filter(spot -> account.fate(spot) == Fate.READ
                        || !ValuesInText.givesAnUndeductedMass(
                                account.grid().at(spot).text()))
                .collect(Collectors.toSet());
        boolean remarks = false;
        // A label's words may state what its note would.
        Stream<CellValue> words = sheet.sheet.pairs().stream()
                .map(LabelValuePair::value)
                .filter(value -> value.cell().isText()
                        && value.grid().at(value.spot()).text().equals(value.text())
                        && ValuesInText.givesAMass(value.text()));
        for (CellValue note : Stream.concat(sheet.sheet.notes().stream(), words).toList()) {
            // What follows "Remarks:" in its column is remarks too.
            remarks = Words.of(note.text().split(":", 2)[0]).concepts().equals(Set.of("remarks"))
                    || (remarks && note.text().matches("(?s)[-+*•\\d].*"));

            Phrase why =
                    UnreadMessages.at(note, Phrase.of("intake.in-a-note").with("heading", Grid.address(note.spot())));
            if (answers.ignores(Grid.address(note.spot()))
                    || (answers.ignoresAll() && ValuesInText.givesAMass(note.text()))) {
                account.mark(note.spot(), Fate.SET_ASIDE);
                intake.answered(
                        note.place(), Phrase.of("intake.set-aside").with("heading", UnreadMessages.quote(note.text())));
            } else if (ValuesInText.givesAMass(note.text())
                    && !read.contains(note.spot())
                    && held.stream().anyMatch(group -> group.type.isFieldTest() && !group.allowsForTraysOrStones())) {
                account.mark(note.spot(), Fate.UNREAD);
                account.label(
                        note.spot(), new Account.Label(Grid.address(note.spot()), Fate.UNREAD, null, null, List.of()));
                AccountWriter.hold(held, new Unread(Unread.Kind.FIGURE, "", null, why));
            } else if (!account.isSettled(note.spot())) {
                account.mark(note.spot(), Fate.FURNITURE);
                if (!remarks && !answers.ignoresAll() && note.text().matches("(?s).*\\p{L}\\S*\\d.*")) {
                    AccountWriter.hold(held, new Unread(Unread.Kind.NOTE, note.text(), null, why));
                }
            }
        }
    }

    private void explainTable(Table table, RepeatedTables repeats) {
        RecordType type = sheet.types.nearest(table);
        List<Series> lines = sheet.interpreter.read(type, table);

        boolean setAside =
                lines.stream().allMatch(series -> series.setAside || series.kind() != Meanings.Values.FIGURES)
                        && lines.stream().anyMatch(series -> series.setAside);
        if (!setAside
                && groups.stream()
                        .map(group -> group.type)
                        .distinct()
                        .anyMatch(own -> repeats.isRepeated(own, sheet.interpreter.read(own, table)))) {
            lines.forEach(series -> writer.mark(series, Fate.WORKING, null, List.of()));
        } else if (answers.ignoresAll() || answers.ignores(table.range()) || setAside) {
            lines.forEach(series -> writer.mark(series, Fate.SET_ASIDE, type, List.of()));
            Phrase message = Phrase.of("intake.set-aside").with("heading", table.range());
            intake.answered(table.grid().place(Grid.spot(table.top(), table.left())), message);
            AccountWriter.hold(sheet.groups, new Unread(Unread.Kind.SET_ASIDE, "", null, message));
        } else {
            lines.forEach(series -> writer.mark(
                    series,
                    Fate.UNREAD,
                    type,
                    series.meaning != null
                            ? List.of()
                            : sheet.interpreter.meanings().nearest(type, series.heading, Set.of())));
            Set<String> terms = Stream.concat(
                            TableGroup.terms(type, lines).stream(),
                            sheet.types.onSheet(type).stream().filter(term -> RequiredFields.isShared(term)))
                    .collect(Collectors.toSet());
            Phrase message = Phrase.of("intake.unread-table")
                    .with("range", table.range())
                    .with("like", UnreadMessages.resemblance(type, lines, terms));
            writer.block(table.grid().place(Grid.spot(table.top(), table.left())), message);
            // Constants, tins or stones in it may be those of tests that were read.
            boolean constants = lines.stream()
                    .anyMatch(series -> series.term().matches("required.*|tare|soilTare|oversize.*|corrected-peak"));
            AccountWriter.hold(constants ? groups : sheet.groups, new Unread(Unread.Kind.FIGURE, "", null, message));
        }
    }

    /** No stage should leave a cell, and one that does must not lose it. */
    void sweep() {
        Account account = sheet.sheet.account();
        int[] left = account.unsettled().toArray();
        if (left.length > 0
                && Arrays.stream(left).anyMatch(spot -> account.grid().at(spot).isFigure())) {
            CellValue first = CellValue.at(account.grid(), left[0]);
            Phrase message =
                    Phrase.of("intake.left-over").with("count", left.length).with("cell", first.address());
            if (answers.ignoresAll()) {
                Arrays.stream(left).forEach(spot -> account.mark(spot, Fate.SET_ASIDE));
                intake.answered(first.place(), Phrase.of("intake.set-aside").with("heading", first.address()));
            } else {
                writer.block(first.place(), message);
                AccountWriter.hold(sheet.groups, new Unread(Unread.Kind.FIGURE, "", null, message));
            }
        } else {
            Arrays.stream(left).forEach(spot -> account.mark(spot, Fate.FURNITURE));
        }
    }

    /** A test has no field for a moisture window, so the rules are told of it. */
    private void explainWindows() {
        sheet.sheet.notes().forEach(note -> tellOfWindow(note, note.text(), Grid.address(note.spot())));
        sheet.sheet
                .pairs()
                .forEach(pair -> tellOfWindow(
                        pair.value(),
                        pair.heading().text() + " " + pair.value().text(),
                        pair.heading().name()));
    }

    private void tellOfWindow(CellValue cell, String text, String heading) {
        UnreadMessages.window(cell, text, answers)
                .filter(any -> !answers.ignores(heading))
                .ifPresent(window -> governed().stream()
                        .filter(group -> group.type.isFieldTest()
                                && group.unread.stream()
                                        .noneMatch(other -> other.kind() == Unread.Kind.WINDOW
                                                && other.text().equals(window.text())))
                        .forEach(group -> group.unread.add(window)));
    }

    /** Words that were understood as harmless may still name the lot, or say that the lab failed something. */
    private void explainWords() {
        List<TableGroup> lotless = governed().stream()
                .filter(group -> group.series.stream().noneMatch(series -> series.is("lot")))
                .toList();
        List<CellValue> words = Stream.concat(
                        sheet.sheet.notes().stream(),
                        sheet.sheet.pairs().stream().map(LabelValuePair::value))
                .filter(cell ->
                        cell.cell().isText() && !answers.ignoresAll() && !answers.ignores(Grid.address(cell.spot())))
                .toList();
        words.forEach(cell -> ValuesInText.lots(cell.text())
                .forEach(
                        lot -> AccountWriter.hold(lotless, UnreadMessages.name(cell, lot, Grid.address(cell.spot())))));
        Set<CellValue> remarks = sheet.sheet.pairs().stream()
                .filter(pair -> Words.of(pair.heading().text()).concepts().contains("remarks"))
                .map(LabelValuePair::value)
                .collect(Collectors.toSet());
        boolean ofOneTest = !sheet.groups.isEmpty() && sheet.groups.stream().allMatch(group -> group.size == 1);
        words.stream()
                .filter(cell -> !ofOneTest
                        && (Words.is("cell.failed", cell.text())
                                || (remarks.contains(cell)
                                        && !Objection.in(cell.text()).isEmpty())))
                .findFirst()
                .ifPresent(cell -> intake.notice(
                        cell.place(), Phrase.of("intake.lab-fails").with("value", cell.text())));
    }
}
