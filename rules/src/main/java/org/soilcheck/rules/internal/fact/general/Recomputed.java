package org.soilcheck.rules.internal.fact.general;

import java.util.Set;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The names of the values that the lab reported; each has been inserted beside its recomputed value. */
public record Recomputed(Set<String> quantities) implements Recurring {

    /** How many of them the given rule holds. */
    public long countUnder(Limits limits, String rule) {
        return quantities.stream()
                .filter(quantity -> Reported.ruleFor(quantity, limits).equals(rule))
                .count();
    }

    @Override
    public void addTo(FactKey key) {
        for (String quantity : quantities) {
            key.add(quantity);
        }
    }
}
