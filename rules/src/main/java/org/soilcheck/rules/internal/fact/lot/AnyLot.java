package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** Every lot has it: what holds unless another rule finds otherwise is said of this. */
public record AnyLot() implements Recurring {

    @Override
    public void addTo(FactKey key) {}
}
