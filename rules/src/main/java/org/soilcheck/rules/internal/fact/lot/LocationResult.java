package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.units.Amount;

/** A tested place: its lowest K that is not superseded, the test that gave it, and the limit there. */
public record LocationResult(String test, Amount degree, Amount limit) {

    public Amount shortfall() {
        return limit.minus(degree);
    }
}
