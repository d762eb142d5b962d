package org.soilcheck.rules.oversize;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;

/**
 * The oversize of a compaction sample or of a field test's hole.
 *
 * @param percent by dry mass; null if the record gives no oversize
 * @param referencePercent the oversize of the reference's own sample
 */
public record OversizeCase(
        Use use,
        boolean methodKnown,
        @Nullable Amount percent,
        @Nullable Amount bulkGravity,
        boolean moistureAssumed,
        @Nullable Amount maxParticleSize,
        @Nullable Amount referencePercent)
        implements Recurring {

    /** What a correction would be applied to. */
    public enum Use {
        OWN_PEAK,
        PLAIN_REFERENCE,
        CORRECTED_REFERENCE,
        CONTROL_FRACTION,
        UNUSABLE_REFERENCE,
        NO_REFERENCE
    }
}
