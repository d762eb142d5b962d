package org.soilcheck.rules.internal.fact.givendensity;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A density came without its readings. */
public record ResultOnly(boolean recordsRequired) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(recordsRequired);
    }
}
