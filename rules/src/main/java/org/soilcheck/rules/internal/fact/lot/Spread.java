package org.soilcheck.rules.internal.fact.lot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Scatter;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Limits;

/** The scatter of the lot's results about its limit, and the chances of its pattern. They are null with fewer than three locations. */
public record Spread(
        Amount locations,
        @Nullable Amount limit,
        @Nullable Scatter scatter,
        @Nullable Amount chanceOfUniformity,
        @Nullable Amount chanceOfPileUp,
        @Nullable Amount chanceOfOutlier) {

    public static Spread of(List<Amount> degrees, @Nullable Amount limit, Limits limits) {
        Amount locations = Amount.count(degrees.size());
        if (degrees.size() < Scatter.FEWEST_VALUES) {
            return new Spread(locations, limit, null, null, null, null);
        }
        Scatter scatter = new Scatter(degrees);
        return new Spread(
                locations,
                limit,
                scatter,
                scatter.chanceOfUniformity(requireNonNull(limits.value("screen.too-uniform/method-deviation"))),
                limit == null
                        ? null
                        : scatter.chanceOfPileUp(limit, requireNonNull(limits.value("screen.just-above-limit/window"))),
                scatter.chanceOfOutlier());
    }
}
