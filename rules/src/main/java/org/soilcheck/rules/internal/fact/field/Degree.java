package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A field test's K as printed; null if it has none. */
public record Degree(@Nullable Amount printed) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(printed);
    }
}
