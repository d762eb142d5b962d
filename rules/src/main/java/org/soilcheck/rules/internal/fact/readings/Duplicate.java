package org.soilcheck.rules.internal.fact.readings;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Amount;

/**
 * Another test of the run with some of the same readings.
 *
 * @param chance that an honest test of this run would have such a match
 */
public record Duplicate(
        Kind kind, String other, boolean sameLot, @Nullable String otherLot, Amount chance) {
    /** What the two share. {@code READINGS} is the weighings with the moisture. */
    public enum Kind implements Coded {
        WEIGHINGS,
        READINGS,
        TIN
    }
}
