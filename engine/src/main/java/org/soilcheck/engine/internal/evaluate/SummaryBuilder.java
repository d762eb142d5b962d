package org.soilcheck.engine.internal.evaluate;

import java.util.Arrays;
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
    private final Counts lots = new Counts();
    private final Counts tests = new Counts();
    private final Counts superseded = new Counts();
    private final Standing<Verdict> standing = new Standing<>();
    private final boolean inputUnread;

    private int warnings;
    private int internalFaults;

    /** Input that was passed over leaves the run incomplete, whatever its verdicts. */
    public SummaryBuilder(List<Finding> notices) {
        inputUnread = notices.stream().anyMatch(notice -> notice.outcome() == Outcome.MISSING);
    }

    public synchronized void add(Result result) {
        for (Finding finding : result.raisedByRule()) {
            warnings += finding.outcome() == Outcome.WARN ? 1 : 0;
            internalFaults += finding.outcome() == Outcome.FAIL && finding.id().equals(InternalFault.RULE) ? 1 : 0;
        }
        (result.supersededBy() != null ? superseded : result.type() == RecordType.LOT ? lots : tests)
                .add(result.verdict());
        standing.add(result, result.verdict());
    }

    public synchronized Summary build() {
        Set<Verdict> counting = inputUnread ? EnumSet.of(Verdict.INCOMPLETE) : EnumSet.noneOf(Verdict.class);
        counting.addAll(standing.kept());
        return new Summary(
                Counts.sum(lots, tests, superseded),
                Collections.unmodifiableSet(counting),
                Arrays.stream(superseded.byVerdict).sum(),
                warnings,
                internalFaults,
                Counts.sum(lots),
                Counts.sum(tests));
    }

    @SuppressWarnings("EnumOrdinal") // They never leave the run.
    private static final class Counts {
        final int[] byVerdict = new int[Verdict.values().length];

        void add(Verdict verdict) {
            byVerdict[verdict.ordinal()]++;
        }

        /** Without the verdicts that none has. */
        static Map<Verdict, Integer> sum(Counts... all) {
            Map<Verdict, Integer> sum = new EnumMap<>(Verdict.class);
            for (Verdict verdict : Verdict.values()) {
                int count = Arrays.stream(all)
                        .mapToInt(counts -> counts.byVerdict[verdict.ordinal()])
                        .sum();
                if (count > 0) {
                    sum.put(verdict, count);
                }
            }
            return Collections.unmodifiableMap(sum);
        }
    }
}
