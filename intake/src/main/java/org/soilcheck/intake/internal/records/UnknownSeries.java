package org.soilcheck.intake.internal.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.options.Answers;

/** Settles the series that have no meaning: as working, as set aside, or as unread. */
final class UnknownSeries {
    private final AccountWriter writer;
    private final Formulas formulas;
    private final TrialChecks trials;
    private final Intake intake;
    private final Map<TableGroup, List<TrialChecks.Tried>> tried = new HashMap<>();
    private final Set<String> told = new HashSet<>();

    UnknownSeries(AccountWriter writer, Formulas formulas, TrialChecks trials, Intake intake) {
        this.writer = writer;
        this.formulas = formulas;
        this.trials = trials;
        this.intake = intake;
    }

    boolean isDerived(Series series) {
        return series.filled().allMatch(formulas::isDerived);
    }

    /** What is unread holds the given groups whole; a table's line holds its own records. */
    void explain(Series series, Answers answers, @Nullable TableGroup group, List<TableGroup> held) {

        boolean figures = series.filled()
                .anyMatch(cell -> cell.cell().isFigure()
                        && !(cell.cell().isZeroOrError()
                                && !cell.cell().formula().isEmpty()));
        if (!series.setAside
                && (isDerived(series) || (figures && group != null && trials.follows(series, tried(group))))) {
            writer.mark(series, Fate.WORKING, group == null ? null : group.type, List.of());
            return;
        }
        series.setAside |= answers.ignoresAll();
        if (series.setAside) {
            writer.mark(series, Fate.SET_ASIDE, group == null ? null : group.type, List.of());
            writer.tell(series, UnreadMessages.setAside(series).message());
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
            series.complaint = UnreadMessages.complaint(series, nearest, proved.isPresent());
            writer.mark(series, Fate.UNREAD, group == null ? null : group.type, nearest);
            // A window was understood after all, and the rules are told of it.
            if (!figures && !series.first().stream().allMatch(series::statesAWindow) && told.add(series.address())) {
                intake.notice(series.grid.place(series.spot), series.complaint);
            }
        }
        series.filled()
                .limit(AccountWriter.MOST_NAMED)
                .flatMap(cell -> UnreadMessages.of(series, cell).stream())
                .forEach(unread -> AccountWriter.hold(held, unread));
    }

    private List<TrialChecks.Tried> tried(TableGroup group) {
        return tried.computeIfAbsent(group, any -> trials.of(group, TrialChecks.SAMPLE));
    }
}
