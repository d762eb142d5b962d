package org.soilcheck.rules.plan;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/**
 * What is known of a soil before it is tested.
 *
 * @param size its largest particle
 * @param oversize the share retained on the sieve
 * @param cohesive whether it stands unconfined
 */
public record Ground(
        Amount size,
        @Nullable Amount oversize,
        Amount sieve,
        @Nullable Boolean cohesive) {
    private static final Amount NONE = Amount.percent(BigDecimal.ZERO);

    /** The least that a sieve can retain: it holds back all that a coarser one does. */
    public Amount leastOn(Amount other) {
        return oversize == null || other.isAbove(sieve) ? NONE : oversize;
    }

    /** The most that a sieve can retain. */
    public Amount mostOn(Amount other) {
        if (!size.isAbove(other)) {
            return NONE;
        }
        return oversize == null || sieve.isAbove(other) ? Amount.percent(Decimals.HUNDRED) : oversize;
    }
}
