package org.soilcheck.calc.compaction;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;

/** The top of a compaction curve. */
public record Peak(Quantity maxDryDensity, Quantity optimumMoisture) {
    public Amount optimum() {
        return optimumMoisture.amount();
    }
}
