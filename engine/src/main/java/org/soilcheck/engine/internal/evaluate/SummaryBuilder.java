package org.soilcheck.engine.internal.evaluate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.bind.InternalFault;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Standing;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;

/** Adds up the results of a run as they go by. */
public final class SummaryBuilder {
    private final Counts verdicts = new Counts();
    private final Counts lots = new Counts();
    private final Counts tests = new Counts();
    private final Standing<Verdict> standing = new Standing<>();
    private final boolean inputUnread;
    private int superseded;
    private int warnings;
    private int internalFaults;

    /** Input that was passed over leaves the run incomplete, whatever its verdicts. */
    public SummaryBuilder(List<Finding> notices) {
        inputUnread = notices.stream().anyMatch(notice -> notice.outcome() == Outcome.MISSING);
    }

    public synchronized void add(Result result) {
        verdicts.add(result.verdict());
        for (Finding finding : result.raisedByRule()) {
            warnings += finding.outcome() == Outcome.WARN ? 1 : 0;
            internalFaults += finding.outcome() == Outcome.FAIL && finding.id().equals(InternalFault.RULE) ? 1 : 0;
        }
        if (result.supersededBy() != null) {
            superseded++;
        } else {
            (result.type() == RecordType.LOT ? lots : tests).add(result.verdict());
        }
        standing.add(result, result.verdict());
    }

    public synchronized Summary build() {
        Set<Verdict> counting = inputUnread ? EnumSet.of(Verdict.INCOMPLETE) : EnumSet.noneOf(Verdict.class);
        counting.addAll(standing.kept());
        return new Summary(
                verdicts.byVerdict(),
                Collections.unmodifiableSet(counting),
                superseded,
                warnings,
                internalFaults,
                lots.byVerdict(),
                tests.byVerdict());
    }

    /** Every core adds to these, so they are kept together and unboxed. */
    @SuppressWarnings("EnumOrdinal")
    private static final class Counts {
        private final int[] counts = new int[Verdict.values().length];

        void add(Verdict verdict) {
            counts[verdict.ordinal()]++;
        }

        Map<Verdict, Integer> byVerdict() {
            Map<Verdict, Integer> given = new EnumMap<>(Verdict.class);
            for (Verdict verdict : Verdict.values()) {
                if (counts[verdict.ordinal()] > 0) {
                    given.put(verdict, counts[verdict.ordinal()]);
                }
            }
            return Collections.unmodifiableMap(given);
        }
    }
}
