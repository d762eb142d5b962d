package org.soilcheck.rules.internal.fact.readings;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The density of the sand, typed into a test or found by a calibration. */
public record SandDensity(@Nullable String field, Amount value) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(field).add(value);
    }
}
