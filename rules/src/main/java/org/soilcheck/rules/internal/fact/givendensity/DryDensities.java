package org.soilcheck.rules.internal.fact.givendensity;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** The dry density that the wet one and the moisture give, beside the one that is stated; that is null unless all three are. */
public record DryDensities(Amount workedOut, @Nullable Amount stated) {

    public @Nullable Amount gap() {
        return stated == null ? null : workedOut.minus(stated).abs();
    }
}
