package org.soilcheck.rules.internal.fact.drivecylinder;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * How coarse the soil of a core is.
 *
 * @param size its largest particle
 * @param oversize the share retained on the reference's {@code sieve}, which is null where the method is not known
 */
public record CoreSoil(
        @Nullable Amount size,
        @Nullable Amount oversize,
        @Nullable Amount sieve) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(size).add(oversize).add(sieve);
    }
}
