package org.soilcheck.register;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.decide.Decisions;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Neighbours;
import org.soilcheck.register.internal.judge.Export;
import org.soilcheck.register.internal.view.Histories;
import org.soilcheck.register.internal.view.Lists;
import org.soilcheck.register.internal.view.Roads;
import org.soilcheck.register.internal.view.Trends;
import org.soilcheck.register.model.History;
import org.soilcheck.register.model.Listing;
import org.soilcheck.register.model.LotStanding;
import org.soilcheck.register.model.Road;
import org.soilcheck.register.model.Today;
import org.soilcheck.register.model.Trend;
import org.soilcheck.rules.finding.Verdict;

/** What a register shows. Each answer is of one moment. */
public final class Views {
    private final Register register;
    private final Clock clock;

    Views(Register register, Clock clock) {
        this.register = register;
        this.clock = clock;
    }

    /** What waits to be done. */
    public Today today() {
        return register.readJudged(judge -> new Lists(judge.index()).today(LocalDate.now(clock)));
    }

    /** A page, from 0, of the lots that have some text and, unless that is null, a verdict. The newest come first. */
    public Listing lots(String text, @Nullable Verdict verdict, int page) {
        return register.readJudged(judge -> new Lists(judge.index()).search(true, text, verdict, page));
    }

    /** The same of the tests. */
    public Listing tests(String text, @Nullable Verdict verdict, int page) {
        return register.readJudged(judge -> new Lists(judge.index()).search(false, text, verdict, page));
    }

    /** The ids of at most so many of the latest records of a type. */
    public List<String> latest(RecordType type, int most) {
        return register.read(judge -> new Lists(judge.index()).latest(type, most));
    }

    /** A stretch of the road, between two chainages in metres; without them, that of the latest lot. */
    public Road road(@Nullable Double from, @Nullable Double to) {
        return register.readJudged(judge -> new Roads(judge.index()).of(from, to));
    }

    /** K over time. */
    public List<Trend> trends(Trend.By by) {
        return register.readJudged(judge -> new Trends(judge.index()).by(by));
    }

    /** Every version of a record, and every decision on it. */
    public History history(String id) {
        return register.readJudged(judge -> new Histories(judge.index()).of(Register.id(id)));
    }

    /** A run in which one record has the verdict that it has among all. The others in it may not. */
    public Run around(String id) {
        return register.read(judge -> judge.around(List.of(Register.id(id))));
    }

    /** The records that some others name, with all that bears on them, to check those others beside. */
    public Input named(Collection<String> ids, Set<String> without) {
        return register.read(judge -> {
            Set<String> context = new Neighbours(judge.index())
                    .context(ids.stream().map(Register::id).toList())
                    .orElse(null);
            return Input.json(
                    Export.NAME,
                    new Export(judge.index())
                            .withLines(
                                    context,
                                    lines -> lines.filter(line -> !without.contains(
                                                    Json.line(line).path("id").asText()))
                                            .collect(Collectors.joining("\n", "", "\n"))));
        });
    }

    /** The signatures and decisions on a lot, beside its result. */
    public LotStanding standing(Result lot) {
        return register.read(judge -> Decisions.standing(judge.index(), lot));
    }

    /** A file that was submitted, or a lot's record as it was signed. */
    public Optional<byte[]> file(String sha256) {
        return register.read(judge -> new Events(judge.index().handle()).file(Sql.storable(sha256)));
    }
}
