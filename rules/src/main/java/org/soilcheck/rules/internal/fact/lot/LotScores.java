package org.soilcheck.rules.internal.fact.lot;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/**
 * The lot's count and statistics. A statistic is null with too few values.
 *
 * @param characteristic the mean less k standard deviations
 */
public record LotScores(
        Amount testCount,
        Amount requiredTests,
        @Nullable Amount lowest,
        @Nullable Amount characteristic,
        @Nullable Amount pwl) {

    /** A number of locations, in % of all. */
    public Amount shareOf(Number locations) {
        return Amount.percent(Decimals.divide(
                BigDecimal.valueOf(100 * locations.longValue()),
                testCount.value().max(BigDecimal.ONE)));
    }
}
