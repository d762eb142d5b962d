package org.soilcheck.engine.result;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Verdict;

/**
 * Picks out the results that still count: not a superseded test, nor a rejected one in an accepted lot. They may come in any
 * order. It is not for several threads.
 *
 * @param <T> what the caller keeps of each
 */
public final class Standing<T> {
    private final Set<T> counting = new HashSet<>();
    private final Map<String, Set<T>> rejectedByLot = new HashMap<>();
    private final Set<String> acceptedLots = new HashSet<>();

    /** Takes in a result, and what to keep of it. */
    public void add(Result result, T kept) {
        if (result.supersededBy() != null) {
            return;
        }
        if (result.type() == RecordType.LOT && result.verdict() == Verdict.ACCEPTED) {
            acceptedLots.add(result.name());
        }
        String lot = result.verdict() == Verdict.REJECTED ? result.lot() : null;
        (lot == null ? counting : rejectedByLot.computeIfAbsent(lot, any -> new HashSet<>())).add(kept);
    }

    /** What was kept of those that count, once every result has been added. */
    public Set<T> kept() {
        Set<T> all = new HashSet<>(counting);
        rejectedByLot.forEach((lot, rejected) -> {
            if (!acceptedLots.contains(lot)) {
                all.addAll(rejected);
            }
        });
        return all;
    }
}
