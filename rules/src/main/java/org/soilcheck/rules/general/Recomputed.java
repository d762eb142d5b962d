package org.soilcheck.rules.general;

import java.util.Set;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.Recurring;

/** The names of the values that the lab reported; each has been presented beside its recomputed value. */
public record Recomputed(Set<String> quantities) implements Recurring {

    /** How many of them have a limit under the given rule. */
    public long countUnder(Limits limits, String rule) {
        return quantities.stream()
                .filter(quantity -> limits.maxOf(rule, quantity) != null)
                .count();
    }
}
