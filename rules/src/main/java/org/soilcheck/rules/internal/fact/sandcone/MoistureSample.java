package org.soilcheck.rules.internal.fact.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A moisture sample's mass, which is null without tin weighings, and the largest particle of its soil. */
public record MoistureSample(
        @Nullable Amount mass, @Nullable Amount size) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(mass).add(size);
    }
}
