package org.soilcheck.rules.internal.fact.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A hole's volume, which is null without a usable calibration, and the largest particle of its soil. */
public record HoleSize(@Nullable Amount volume, @Nullable Amount size) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(volume).add(size);
    }
}
