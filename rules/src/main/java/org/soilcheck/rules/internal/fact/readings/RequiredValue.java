package org.soilcheck.rules.internal.fact.readings;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A dry density or a strength that the contract requires. The key is that of the range in which it is believed. */
public record RequiredValue(String key, String field, Amount least) implements Recurring {

    @Override
    public void addTo(FactKey into) {
        into.add(key).add(field).add(least);
    }
}
