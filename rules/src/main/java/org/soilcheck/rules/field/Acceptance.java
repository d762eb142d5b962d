package org.soilcheck.rules.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;
import org.soilcheck.rules.general.Soundness;

/**
 * A field test's result beside what is asked of it, once its soundness is known.
 *
 * @param driest the dry edge of the moisture window, and {@code wettest} the wet one
 * @see Demanded
 */
public record Acceptance(
        boolean sound,
        boolean lotUnknown,
        @Nullable Amount minCompaction,
        @Nullable Amount degree,
        @Nullable Amount printedDegree,
        @Nullable Amount driest,
        @Nullable Amount wettest,
        @Nullable Amount deviation)
        implements Recurring {

    public static Acceptance of(Demanded demanded, Soundness soundness) {
        return new Acceptance(
                soundness.breaches() + soundness.gaps() == 0,
                demanded.lotUnknown(),
                demanded.minCompaction(),
                demanded.degree(),
                demanded.printedDegree(),
                demanded.driest(),
                demanded.wettest(),
                demanded.hasWindow() ? demanded.deviation() : null);
    }

    public boolean hasWindow() {
        return driest != null || wettest != null;
    }
}
