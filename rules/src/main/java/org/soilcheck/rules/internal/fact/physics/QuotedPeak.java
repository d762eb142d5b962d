package org.soilcheck.rules.internal.fact.physics;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A reference's maximum dry density that a field test quotes, and that no compaction record has vouched for. */
public record QuotedPeak(Amount maxDryDensity) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(maxDryDensity);
    }
}
