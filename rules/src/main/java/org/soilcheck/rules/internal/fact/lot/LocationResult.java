package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** A location: its lowest K that is not superseded, the test that gave it, and the limit there. */
public record LocationResult(
        String test, Amount degree, @Nullable Amount limit) {

    public @Nullable Amount shortfall() {
        return limit == null ? null : limit.minus(degree);
    }
}
