package org.soilcheck.rules.internal.fact.sandcone;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The calibration's container, in % of the hole. */
public record Container(Amount share) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(share);
    }
}
