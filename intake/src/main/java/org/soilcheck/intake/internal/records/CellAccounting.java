package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;

/** Gives every filled cell its fate, and has what is unread hold the records and the lots that it may belong to. */
final class CellAccounting {
    private final List<SheetGroups> sheets;
    private final List<TableGroup> groups;
    private final Intake intake;
    private final AccountWriter writer;
    private final Formulas formulas;
    private final TrialChecks trials;

    CellAccounting(
            List<SheetGroups> sheets,
            List<TableGroup> groups,
            Map<Grid, Account> accounts,
            CellConverter values,
            Intake intake) {
        this.sheets = sheets;
        this.groups = groups;
        this.intake = intake;
        writer = new AccountWriter(accounts, groups, intake);
        formulas = new Formulas(List.copyOf(accounts.values()));
        trials = new TrialChecks(values);
    }

    boolean hasSpoken() {
        return writer.hasSpoken();
    }

    /** With what each sheet's pairs and notes say. The groups that only repeat others are taken out of the list. */
    void settle(Map<SheetGroups, List<Series>> said) {
        RepeatedTables repeats = new RepeatedTables(groups, trials, formulas);
        List<TableGroup> doubtful = groups.stream().filter(repeats::mayRepeat).toList();
        groups.stream().filter(group -> !doubtful.contains(group)).forEach(this::markRead);
        said.values()
                .forEach(pairs -> pairs.stream()
                        .filter(pair -> pair.meaning != null && !pair.meaning.isReading())
                        .forEach(pair -> writer.mark(pair, null)));
        for (TableGroup group : doubtful) {
            if (repeats.isRepeated(
                    group.type,
                    group.series.stream().filter(series -> !series.governs()).toList())) {
                groups.remove(group);
                sheets.forEach(sheet -> sheet.groups.remove(group));
                group.series.forEach(series -> writer.mark(series, Fate.WORKING, null, List.of()));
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
                                    writer.mark(series, group.type);
                                }));
            } else {
                markRead(group);
            }
        }
        UnknownSeries unknown = new UnknownSeries(writer, formulas, trials, intake);
        Map<Grid, Answers> answers = new HashMap<>();
        sheets.forEach(sheet -> answers.put(sheet.sheet.grid(), sheet.interpreter.answers()));
        for (TableGroup group : groups) {
            group.series.stream()
                    .filter(series -> series.meaning == null && !series.first().isEmpty())
                    .forEach(series -> unknown.explain(
                            series,
                            requireNonNull(answers.get(series.grid)),
                            group,
                            series.governs() ? List.of(group) : List.of()));
        }
        List<UngroupedBlocks> rests = sheets.stream()
                .map(sheet -> new UngroupedBlocks(sheet, groups, writer, unknown, intake))
                .toList();
        for (int i = 0; i < rests.size(); i++) {
            rests.get(i).explain(requireNonNull(said.get(sheets.get(i))), repeats);
        }
        rests.forEach(UngroupedBlocks::sweep);
    }

    private void markRead(TableGroup group) {
        group.series.stream()
                .filter(series -> series.meaning != null)
                .forEach(series -> writer.mark(series, group.type));
        group.series.stream()
                .filter(series -> series.isGiven())
                .forEach(series -> writer.tell(
                        series,
                        Phrase.of("intake.was-mapped")
                                .with("heading", series.heading.name())
                                .with("field", Labels.ofField(series.term()))));
        Set<String> terms = group.series.stream()
                .filter(series -> !series.first().isEmpty())
                .map(Series::term)
                .collect(Collectors.toCollection(HashSet::new));
        terms.addAll(group.interpreter.answers().values().keySet());
        if (!group.plain && !RequiredFields.unmet(group.type, terms).isEmpty()) {
            intake.notice(
                    group.sheet.grid().place(Grid.spot(group.top, group.left)),
                    UnreadMessages.resemblance(
                            group.type,
                            group.series.stream()
                                    .filter(series -> series.rank <= Series.SAME_BLOCK)
                                    .toList(),
                            terms));
        }
    }
}
