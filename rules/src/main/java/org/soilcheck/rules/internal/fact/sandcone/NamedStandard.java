package org.soilcheck.rules.internal.fact.sandcone;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The standard that the laboratory says it followed. */
public record NamedStandard(String name) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(name);
    }
}
