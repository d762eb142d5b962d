package org.soilcheck.rules.internal.fact.readings;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.rules.internal.fact.field.FieldResult;

/**
 * The driest and the wettest of one moisture's tins.
 *
 * @param ifWettest a field test's result on the wettest tin alone; null until a rule questions the field
 */
public record Tins(
        String field,
        Amount driest,
        Amount wettest,
        @Nullable FieldResult ifWettest) implements Recurring {
    public Amount spread() {
        return wettest.minus(driest);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(field).add(driest).add(wettest).add(ifWettest != null);
        if (ifWettest != null) {
            ifWettest.addTo(key);
        }
    }
}
