package org.soilcheck.rules.internal.fact.oversize;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * The oversize of a compaction sample or of a field test's hole.
 *
 * @param percent by dry mass; null if the record gives no oversize
 * @param referencePercent the oversize of the reference's own sample, or that for which its peak is corrected
 * @param borrowed the peak is not known to be under the standard whose correction is used
 */
public record OversizeCase(
        Use use,
        boolean methodKnown,
        @Nullable Amount percent,
        @Nullable Amount bulkGravity,
        boolean moistureAssumed,
        @Nullable Amount maxParticleSize,
        @Nullable Amount referencePercent,
        boolean borrowed)
        implements Recurring {

    /** How far the hole's share is from the reference's; null unless both are known. */
    public @Nullable Amount gap() {
        return percent == null || referencePercent == null
                ? null
                : percent.minus(referencePercent).abs();
    }

    /** What a correction would be applied to. */
    public enum Use {
        OWN_PEAK,
        /** The peak of a test under a standard that we do not hold. */
        OTHER_PEAK,
        PLAIN_REFERENCE,
        CORRECTED_REFERENCE,
        CONTROL_FRACTION,
        UNUSABLE_REFERENCE,
        NO_REFERENCE
    }

    @Override
    public void addTo(FactKey key) {
        key.add(use)
                .add(methodKnown)
                .add(percent)
                .add(bulkGravity)
                .add(moistureAssumed)
                .add(maxParticleSize)
                .add(referencePercent)
                .add(borrowed);
    }
}
