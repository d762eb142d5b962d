package org.soilcheck.rules.internal.fact.readings;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * A percentage that was written with no unit.
 *
 * @param largest of the bare figures in its column, or among the record's points; else its own
 */
public record BarePercent(String field, Amount value, Amount largest, boolean inPit) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(field).add(value).add(largest).add(inPit);
    }
}
