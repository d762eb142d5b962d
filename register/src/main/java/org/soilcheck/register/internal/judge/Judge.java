package org.soilcheck.register.internal.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.Neighbours;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Signing;
import org.soilcheck.rules.finding.Verdict;

/** Has the engine judge some of the records in force, or all, and notes their verdicts in the index. */
public record Judge(Soilcheck checker, Index index) {
    private static final String DUPLICATES = "screen.duplicate-readings";

    private record Noted(
            String id,
            Verdict verdict,
            @Nullable String supersededBy,
            @Nullable Double degree,
            @Nullable Double required,
            @Nullable Integer tests,
            @Nullable Integer owed,
            @Nullable Signing signing) {}

    /** Everything in force. */
    public Run whole(boolean hashed) {
        return new Export(index).withLines(null, lines -> Export.read(checker, lines, hashed));
    }

    /** A run in which some records get the verdicts that they have among all. */
    public Run around(Collection<String> ids) {
        Optional<Set<String>> context = new Neighbours(index).context(ids);
        if (context.isEmpty()) {
            return whole(false);
        }
        Run run = new Export(index).withLines(context.get(), lines -> Export.read(checker, lines, false));
        return countsAllTests(run.contract()) ? whole(false) : run;
    }

    /** Whether a match of readings is chance hangs on every test. That only warns, unless the contract says otherwise. */
    private static boolean countsAllTests(Contract contract) {
        return contract.relevelled().containsKey(DUPLICATES);
    }

    /** Notes the verdicts of some records, or of all if that is null. Each of their results is also handed over. */
    public void note(@Nullable Set<String> ids, Consumer<Result> also) {
        Run run = ids == null ? whole(false) : around(ids);
        Set<String> wanted = ids == null || countsAllTests(run.contract()) ? null : ids;
        Map<String, List<Event>> signatures =
                index.events(Event.Kind.SIGNATURE, wanted).stream().collect(Collectors.groupingBy(Event::subject));
        List<Noted> noted = new ArrayList<>();
        run.forEach(result -> {
            if (result.id() == null || wanted == null || wanted.contains(result.id())) {
                also.accept(result);
                if (result.id() != null && result.type() != null) {
                    noted.add(noted(result, signatures.getOrDefault(result.id(), List.of())));
                }
            }
        });
        // A requirement or a contract has a verdict only while it cannot be read.
        index.handle()
                .execute(
                        "UPDATE record SET verdict = NULL WHERE type = ? AND verdict IS NOT NULL",
                        RecordType.CONTRACT.code());
        Sql.each(
                index.handle(),
                "UPDATE record SET verdict = ?, superseded_by = ?, degree = ?, required = ?, tests = ?, owed = ?, signing = ? WHERE id = ? AND withdrawn = 0",
                noted,
                each -> Sql.row(
                        each.verdict().name(),
                        each.supersededBy(),
                        each.degree(),
                        each.required(),
                        each.tests(),
                        each.owed(),
                        each.signing() == null ? null : each.signing().name(),
                        each.id()));
        Sql.each(
                index.handle(),
                "UPDATE record SET test_date = (SELECT min(t.test_date) FROM record t WHERE t.lot = record.id AND t.withdrawn = 0) WHERE id = ?",
                noted.stream().filter(each -> each.signing() != null).toList(),
                lot -> Sql.row(lot.id()));
        if (wanted == null) {
            index.handle().execute("UPDATE register SET rule_set = ?", checker.ruleSetVersion());
        }
    }

    /** Whether the verdicts in the index are those of this program's rules. */
    public boolean isCurrent() {
        return index.handle()
                .createQuery("SELECT rule_set FROM register")
                .mapTo(String.class)
                .one()
                .equals(checker.ruleSetVersion());
    }

    private static Noted noted(Result result, List<Event> signatures) {
        if (result.type() != RecordType.LOT) {
            LotTest test = LotTest.of(result);
            return new Noted(
                    result.name(),
                    result.verdict(),
                    result.supersededBy(),
                    figure(test.degree()),
                    figure(test.limit()),
                    null,
                    null,
                    null);
        }
        Detail.OfLot detail = result.detail() instanceof Detail.OfLot lot ? lot : new Detail.OfLot(null, List.of());
        Amount tested = result.amount(LotStatistics.TEST_COUNT);
        Amount needed = result.amount(LotStatistics.REQUIRED_TESTS);
        return new Noted(
                result.name(),
                result.verdict(),
                null,
                figure(result.amount(LotStatistics.LOWEST)),
                figure(detail.terms() == null ? null : detail.terms().minCompaction()),
                detail.tests().size(),
                tested == null || needed == null
                        ? 0
                        : Math.max(0, needed.minus(tested).value().intValue()),
                new Signatures(result, signatures).state());
    }

    private static @Nullable Double figure(@Nullable Amount percent) {
        return percent == null ? null : percent.in(Unit.PERCENT).doubleValue();
    }
}
