package org.soilcheck.rules.internal.fact.general;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * A record's findings, counted for its verdict.
 *
 * @param breaches rules that FAIL, other than acceptance rules
 * @param gaps rules that are MISSING something
 * @param shortfalls acceptance rules that FAIL
 * @param met acceptance rules that PASS
 */
public record FindingCounts(boolean lot, int breaches, int gaps, int shortfalls, int met) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(lot).add(breaches).add(gaps).add(shortfalls).add(met);
    }
}
