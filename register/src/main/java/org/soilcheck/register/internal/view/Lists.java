package org.soilcheck.register.internal.view;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.Listing;
import org.soilcheck.register.model.Signing;
import org.soilcheck.register.model.Today;
import org.soilcheck.register.model.UnreadInput;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Accents;

/** Lists of lots and tests, and the day's work. Each reads a bounded part of the index, however large the register. */
public record Lists(Index index) {
    /** Ours. */
    private static final int PAGE = 50;

    /** How far before and after today a calibration's last day is worth a reminder. Ours. */
    private static final int DAYS_AROUND = 3;

    /** The newest first. A text is sought in the id, the lot, the chainage, the layer and the laboratory. */
    public Listing search(boolean lots, String text, @Nullable Verdict verdict, int page) {
        String sought = Accents.fold(Sql.storable(text)).replace(" ", "").replaceAll("[!%_]", "!$0");
        return list(
                (lots
                                ? "type = 'lot'"
                                : "type || '' NOT IN ('lot', 'requirement', 'contract', '" + Version.UNREAD + "', '"
                                        + Version.ANSWER + "')")
                        + (verdict == null ? "" : " AND verdict = '" + verdict.name() + "'")
                        + " AND search LIKE ? ESCAPE '!'",
                page,
                "%" + sought + "%");
    }

    /** The latest ids of a type, the newest last. */
    public List<String> latest(RecordType type, int most) {
        List<String> ids = new ArrayList<>(index.handle()
                .select(
                        "SELECT id FROM record WHERE type = ? AND withdrawn = 0 ORDER BY position DESC LIMIT ?",
                        type.code(),
                        most)
                .mapTo(String.class)
                .list());
        Collections.reverse(ids);
        return ids;
    }

    public Today today(LocalDate today) {
        return new Today(
                joined(Stream.of(Signing.PART, Signing.CHANGED, Signing.UNSIGNED)
                        .map(state -> list("signing = ? AND verdict = 'ACCEPTED'", 0, state.name()))
                        .toArray(Listing[]::new)),
                list("signing = 'REOPENED'", 0),
                list("type = 'lot' AND verdict = 'REJECTED'", 0),
                list("type = 'lot' AND verdict = 'INCOMPLETE' AND owed > 0", 0),
                joined(
                        list("type = 'lot' AND verdict = 'UNREADABLE'", 0),
                        list("type = 'lot' AND verdict = 'INCOMPLETE' AND owed = 0", 0)),
                new Histories(index).waiting(PAGE),
                index.current(index.idsOf(Version.UNREAD).stream().limit(PAGE).toList()).stream()
                        .map(version -> UnreadInput.of(version.recordId(), Json.line(version.body())))
                        .toList(),
                lapses(today));
    }

    /** One query for each state goes by the index; one for several would read every lot. */
    private static Listing joined(Listing... parts) {
        List<Listed> all =
                Arrays.stream(parts).flatMap(part -> part.records().stream()).toList();
        return new Listing(
                all.stream().limit(PAGE).toList(),
                all.size() > PAGE || Arrays.stream(parts).anyMatch(Listing::more));
    }

    private List<Today.Lapse> lapses(LocalDate today) {
        Optional<Amount> days = index.current(index.idsOf(RecordType.CONTRACT.code())).stream()
                .map(version -> Outline.of(Json.line(version.body())).record())
                .flatMap(record -> record instanceof Contract contract
                        ? Stream.ofNullable(contract.calibrationDays())
                        : Stream.empty())
                .findFirst();
        if (days.isEmpty()) {
            return List.of();
        }
        long holds = Math.min(days.get().in(Unit.DAY).longValue(), ChronoUnit.DAYS.between(LocalDate.EPOCH, today));
        return index
                .handle()
                .select(
                        "SELECT * FROM record WHERE test_date BETWEEN ? AND ? AND type || '' = ? AND withdrawn = 0 ORDER BY test_date",
                        today.minusDays(holds + DAYS_AROUND).toString(),
                        today.minusDays(holds - DAYS_AROUND).toString(),
                        RecordType.SAND_CALIBRATION.code())
                .map(Index.LISTED)
                .list()
                .stream()
                .map(calibration -> new Today.Lapse(
                        calibration.id(),
                        LocalDate.parse(requireNonNull(calibration.date())).plusDays(holds)))
                .toList();
    }

    private Listing list(String condition, int page, Object... values) {
        List<Listed> found = index.handle()
                .select(
                        "SELECT * FROM record WHERE " + condition + " AND withdrawn = 0 ORDER BY position DESC LIMIT "
                                + (PAGE + 1) + " OFFSET " + (long) page * PAGE,
                        values)
                .map(Index.LISTED)
                .list();
        return new Listing(found.stream().limit(PAGE).toList(), found.size() > PAGE);
    }
}
