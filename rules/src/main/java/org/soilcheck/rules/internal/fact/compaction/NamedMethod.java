package org.soilcheck.rules.internal.fact.compaction;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Limit;

/** One figure of a test under another standard, beside the range of the method that it names. */
public record NamedMethod(String method, String field, Amount given, Amount least, Amount most) {
    /** How far outside the range it is, in % of its nearer end. */
    public Amount miss() {
        return given.isAbove(most)
                ? given.minus(most).percentOf(most)
                : least.minus(given).percentOf(least);
    }

    public Limit range() {
        return Limit.between(least, most);
    }
}
