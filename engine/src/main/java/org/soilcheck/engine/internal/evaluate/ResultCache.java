package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.assess.LotMember;
import org.soilcheck.engine.internal.bind.OwnLimits;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;

/** Gives each entry's result, and keeps those that other records need. Safe for several threads: at worst one is worked out twice. */
public final class ResultCache {
    /** Shared results are worked out again past this many, so that a run full of retests stays small. */
    private static final int MOST_KEPT = 4096;

    private static final Comparator<IndexEntry> NEAREST_FIRST = Comparator.comparing((IndexEntry retest) ->
                    requireNonNull(retest.order()).earlier().size())
            .thenComparing(IndexEntry::name);

    final LotEvidenceCollector lots;
    private final RecordIndex index;
    private final RecordEvaluator evaluator;
    private final Map<IndexEntry, Result> kept = new ConcurrentHashMap<>();

    public ResultCache(RecordIndex index, RecordEvaluator evaluator) {
        this.index = index;
        this.evaluator = evaluator;
        lots = new LotEvidenceCollector(index, this);
    }

    /** The result as the run reports it: marked if it is a repeat, or superseded. */
    public Result reported(IndexEntry entry) {

        IndexEntry first = requireNonNullElse(entry.repeatOf(), entry);
        Result own = resultOf(first);
        String supersededBy = supersededBy(first);
        if (entry.repeatOf() == null && supersededBy == null) {
            return own;
        }
        List<Finding> findings = own.findings();
        if (entry.repeatOf() != null) {
            findings = new ArrayList<>(findings);
            findings.add(Finding.ofInput(
                    "input.repeat",
                    Outcome.WARN,
                    null,
                    Fault.cause("repeat").with("other", first.source().toString()),
                    entry.source()));
        }
        return new Result(own.id(), own.type(), own.verdict(), entry.source(), findings, own.worked(), supersededBy);
    }

    /** The same for a lot. Each of its tests' is handed over on the way, and then forgotten. */
    Result reported(IndexEntry lot, BiConsumer<IndexEntry, Result> tests) {
        List<LotMember> members = members(lot, tests);
        for (IndexEntry test : index.membersOf(lot.id())) {
            if (test.shared()) {
                kept.remove(test);
            }
        }
        return evaluator.evaluate(new EntryContext(lot, lot.bound(), index, this, members, false));
    }

    /** The result of the record by itself. */
    public Result resultOf(IndexEntry entry) {
        Result result = entry.shared() ? kept.get(entry) : null;
        if (result == null) {
            result = evaluator.evaluate(new EntryContext(entry, entry.bound(), index, this, null, false));
            if (entry.shared()) {
                if (kept.size() >= MOST_KEPT) {
                    kept.clear();
                }
                kept.put(entry, result);
            }
        }
        return result;
    }

    /** A lot's result with no regard to the lots that it overlaps. */
    Result ignoringOverlaps(IndexEntry lot) {
        return evaluator.evaluate(new EntryContext(lot, lot.bound(), index, this, null, true));
    }

    /** A lot's tests as it sees them. */
    List<LotMember> members(IndexEntry lot, BiConsumer<IndexEntry, Result> judged) {
        List<LotMember> members = new ArrayList<>();
        for (IndexEntry test : index.membersOf(lot.id())) {
            Result result = reported(test);
            judged.accept(test, result);
            members.add(member(test, result));
        }
        return members;
    }

    private static LotMember member(IndexEntry entry, Result result) {
        return LotMember.of(
                result,
                entry.where(),
                result.worked() != null && result.worked().record() instanceof FieldTest test
                        ? OwnLimits.of(test.site())
                        : OwnLimits.of(entry.json()));
    }

    /** The nearest of the later tests that supersede it. */
    private @Nullable String supersededBy(IndexEntry test) {
        IndexEntry nearest = null;
        for (int i = 0; i < test.retests().size(); i++) {
            IndexEntry retest = test.retests().get(i);
            if (resultOf(retest).detail() instanceof Detail.InField field
                    && field.superseded().contains(test.name())
                    && (nearest == null || NEAREST_FIRST.compare(retest, nearest) < 0)) {
                nearest = retest;
            }
        }
        return nearest == null ? null : nearest.name();
    }
}
