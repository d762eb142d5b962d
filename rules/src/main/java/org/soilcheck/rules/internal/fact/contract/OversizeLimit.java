package org.soilcheck.rules.internal.fact.contract;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The share of oversize that a contract would allow. */
public record OversizeLimit(Amount wanted) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(wanted);
    }
}
