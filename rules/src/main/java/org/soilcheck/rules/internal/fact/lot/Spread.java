package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Scatter;
import org.soilcheck.calc.units.Amount;

/** The scatter of the lot's results about its limit. The scatter is null with fewer than three locations. */
public record Spread(
        Amount locations, @Nullable Amount limit, @Nullable Scatter scatter) {

    public @Nullable Amount chanceOfUniformity(Amount methodDeviation) {
        return scatter == null ? null : scatter.chanceOfUniformity(methodDeviation);
    }

    public @Nullable Amount chanceOfPileUp(Amount window) {
        return scatter == null || limit == null ? null : scatter.chanceOfPileUp(limit, window);
    }

    public @Nullable Amount chanceOfOutlier() {
        return scatter == null ? null : scatter.chanceOfOutlier();
    }
}
