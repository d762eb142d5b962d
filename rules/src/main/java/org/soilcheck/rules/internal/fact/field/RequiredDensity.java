package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The least dry density that a test states for itself, and that of its lot. */
public record RequiredDensity(
        @Nullable Amount own, @Nullable Amount ofLot) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(own).add(ofLot);
    }
}
