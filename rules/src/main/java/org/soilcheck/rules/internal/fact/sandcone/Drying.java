package org.soilcheck.rules.internal.fact.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.MoistureMethod;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** How a sand cone's moisture was found, and whether it was corrected to the oven method. */
public record Drying(
        @Nullable MoistureMethod method, @Nullable Boolean corrected) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(method).add(corrected);
    }
}
