package org.soilcheck.engine.internal.evaluate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.bind.InternalFault;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;

/** Adds up the results of a run as they go by. */
public final class SummaryBuilder {
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Set<Verdict> standing = EnumSet.noneOf(Verdict.class);
    private final Set<String> lotsWithRejectedTests = new HashSet<>();
    private final Set<String> acceptedLots = new HashSet<>();
    private int superseded;
    private int warnings;
    private int internalFaults;

    /** Input that was passed over leaves the run incomplete, whatever its verdicts. */
    public SummaryBuilder(List<Finding> notices) {
        if (notices.stream().anyMatch(notice -> notice.outcome() == Outcome.MISSING)) {
            standing.add(Verdict.INCOMPLETE);
        }
    }

    public synchronized void add(Result result) {
        verdicts.merge(result.verdict(), 1, Integer::sum);
        for (Finding finding : result.findings()) {
            warnings += finding.outcome() == Outcome.WARN ? 1 : 0;
            internalFaults += finding.id().equals(InternalFault.RULE) ? 1 : 0;
        }
        if (result.type() == RecordType.LOT && result.verdict() == Verdict.ACCEPTED) {
            acceptedLots.add(result.id());
        }
        String lot = result.worked() != null && result.worked().record() instanceof FieldTest test
                ? test.site().lot()
                : null;
        if (result.supersededBy() != null) {
            superseded++;
        } else if (lot != null && result.verdict() == Verdict.REJECTED) {
            lotsWithRejectedTests.add(lot);
        } else {
            standing.add(result.verdict());
        }
    }

    public synchronized Summary build() {
        if (!acceptedLots.containsAll(lotsWithRejectedTests)) {
            standing.add(Verdict.REJECTED);
        }
        return new Summary(
                Collections.unmodifiableMap(verdicts),
                Collections.unmodifiableSet(standing),
                superseded,
                warnings,
                internalFaults);
    }
}
