package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    /** A lot judges its tests again if more than this many are waiting for their lots. */
    private static final int MOST_WAITING = 200_000;

    final LotEvidenceCollector lots;
    private final RecordIndex index;
    private final RecordEvaluator evaluator;
    private final Map<IndexEntry, Result> kept = new ConcurrentHashMap<>();
    private final Map<IndexEntry, LotMember> forLots = new ConcurrentHashMap<>();

    public ResultCache(RecordIndex index, RecordEvaluator evaluator) {
        this.index = index;
        this.evaluator = evaluator;
        lots = new LotEvidenceCollector(index, this);
    }

    /** The result as the run reports it: marked if it is a repeat, or superseded. */
    public Result reported(IndexEntry entry) {
        Result result = withRepeatAndRetest(entry);
        IndexEntry lot = index.lotOf(entry);
        if (entry.repeatOf() == null
                && lot != null
                && lot.position() > entry.position()
                && forLots.size() < MOST_WAITING) {
            forLots.put(entry, member(entry, result));
        }
        return result;
    }

    Result withRepeatAndRetest(IndexEntry entry) {
        IndexEntry first = requireNonNullElse(entry.repeatOf(), entry);
        Result own = resultOf(first);
        String supersededBy = supersededBy(first);
        if (entry.repeatOf() == null && supersededBy == null) {
            return own;
        }
        List<Finding> findings = new ArrayList<>(own.findings());
        if (entry.repeatOf() != null) {
            findings.add(Finding.ofInput(
                    "input.repeat",
                    Outcome.WARN,
                    null,
                    Fault.cause("repeat").with("other", first.source().toString()),
                    entry.source()));
        }
        return new Result(own.id(), own.type(), own.verdict(), entry.source(), findings, own.worked(), supersededBy);
    }

    /** The result of the record by itself. */
    public Result resultOf(IndexEntry entry) {
        Result result = entry.shared() ? kept.get(entry) : null;
        if (result == null) {
            result = evaluator.evaluate(new EntryContext(entry, entry.bound(), index, this, false));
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
        return evaluator.evaluate(new EntryContext(lot, lot.bound(), index, this, true));
    }

    /** A test as its lot sees it, which is kept until the lot has asked once. */
    LotMember takeForLot(IndexEntry entry) {
        LotMember test = forLots.remove(entry);
        return test != null ? test : member(entry, withRepeatAndRetest(entry));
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
        return test.retests().isEmpty()
                ? null
                : test.retests().stream()
                        .filter(retest -> resultOf(retest).detail() instanceof Detail.InField field
                                && field.superseded().contains(test.name()))
                        .min(Comparator.comparing((IndexEntry retest) ->
                                        requireNonNull(retest.order()).earlier().size())
                                .thenComparing(IndexEntry::name))
                        .map(IndexEntry::name)
                        .orElse(null);
    }
}
