package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** Writes fates into a file's accounts, and tells the run and the records of them. */
final class AccountWriter {
    /** Ours: a record is told of this many cells outside its own row. */
    static final int MOST_NAMED = 40;

    private final Map<Grid, Account> accounts;
    private final List<TableGroup> groups;
    private final Intake intake;
    private final Set<String> told = new HashSet<>();
    private boolean spoken;

    AccountWriter(Map<Grid, Account> accounts, List<TableGroup> groups, Intake intake) {
        this.accounts = accounts;
        this.groups = groups;
        this.intake = intake;
    }

    /** Whether it has named a block that it could not read. */
    boolean hasSpoken() {
        return spoken;
    }

    void mark(Series series, @Nullable RecordType type) {
        Meaning meaning = requireNonNull(series.meaning);
        mark(
                series,
                meaning.isReading()
                        ? Fate.READ
                        : meaning.isReported() || meaning.is(OtherTerms.WORKING) ? Fate.WORKING : Fate.FURNITURE,
                type,
                List.of());
    }

    void mark(Series series, Fate fate, @Nullable RecordType type, List<Column> nearest) {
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

    Account accountOf(Series series) {
        return requireNonNull(accounts.get(series.grid));
    }

    /** A file with no record must still get a result. */
    void block(Source where, Phrase message) {
        spoken = true;
        if (groups.isEmpty()) {
            intake.unreadable(where, Fault.SYNTAX, message);
        } else {
            intake.unread(where, message);
        }
    }

    static void hold(List<TableGroup> held, Unread unread) {
        held.stream()
                .filter(group -> group.unread.size() < MOST_NAMED
                        || (unread.kind() == Unread.Kind.FIGURE
                                && group.unread.stream().noneMatch(other -> other.kind() == Unread.Kind.FIGURE)))
                .forEach(group -> group.unread.add(unread));
    }

    void tell(Series series, Phrase answer) {
        if (told.add(series.grid.name() + " " + series.heading.name())) {
            intake.answered(series.grid.place(series.spot), answer);
        }
    }
}
