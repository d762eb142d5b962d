package org.soilcheck.rules.internal.fact.readings;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A field test's moisture beside the optimum, which is estimated where the reference gives none. */
public record FieldMoisture(Amount moisture, Amount optimum, Written written, boolean inPit) implements Recurring {
    /** How the record gives it. */
    public enum Written {
        BARE,
        WITH_UNIT,
        TINS
    }

    public Amount ofOptimum() {
        return moisture.percentOf(optimum);
    }

    /** How far from the optimum it would be, in % of that, with its decimal point some places to the right. */
    public Amount missIfMoved(int places) {
        return Amount.percent(moisture.value().movePointRight(places))
                .minus(optimum)
                .abs()
                .percentOf(optimum);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(moisture).add(optimum).add(written).add(inPit);
    }
}
