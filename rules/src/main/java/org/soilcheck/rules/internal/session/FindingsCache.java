package org.soilcheck.rules.internal.session;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the rules have said of recurring facts in one run. Any number of threads may share it. */
public final class FindingsCache {
    /** About 25 MB. At this many they are all forgotten, which drops those that never recur. */
    private static final int MOST = 40_000;

    private final Map<FactKey, Observations.OfFact> cached = new ConcurrentHashMap<>();

    /** With a key of the caller's to fill. */
    Observations.OfFact observationsOn(RuleSet ruleSet, Record fact, FactKey key) {
        Observations.OfFact found = cached.get(key.fill(ruleSet, fact));
        if (found == null) {
            found = ruleSet.evaluateAlone(fact);
            if (cached.size() >= MOST) {
                cached.clear();
            }
            cached.put(key.copy(), found);
        }
        return found;
    }
}
