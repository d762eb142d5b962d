package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.rules.internal.fact.field.Origin;

/** How many of the lot's tests type a value, and how many name a record for it. */
public record Origins(Origin.Value value, int typed, int named) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(value).add(typed).add(named);
    }
}
