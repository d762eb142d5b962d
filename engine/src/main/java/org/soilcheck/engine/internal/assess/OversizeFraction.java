package org.soilcheck.engine.internal.assess;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.oversize.OversizeCase;

/** A record's oversize, as far as it is known. */
public record OversizeFraction(
        @Nullable Oversize given,
        @Nullable Quantity share,
        @Nullable Amount gravity,
        Amount assumedMoisture) {
    public static final String ASSUMED_MOISTURE = "oversize.correction/moisture";

    /** Derives the share of oversize, if the record gives any. */
    public static OversizeFraction of(@Nullable Oversize oversize, Limits limits, RunContext context, Worksheet sheet) {
        Amount assumed = requireNonNull(limits.value(ASSUMED_MOISTURE));
        return oversize == null
                ? new OversizeFraction(null, null, null, assumed)
                : new OversizeFraction(
                        oversize,
                        OversizeCorrection.share(oversize, assumed, sheet),
                        BulkGravities.resolve(oversize.bulkGravity(), BulkGravityCalculator.BULK_GRAVITY, context),
                        assumed);
    }

    public OversizeCase asCase(
            OversizeCase.Use use,
            boolean methodKnown,
            @Nullable Amount maxParticleSize,
            @Nullable Amount referencePercent,
            boolean borrowed) {
        boolean moistureAssumed = given != null
                && given.moisture() == null
                && share != null
                && share.amount().value().signum() > 0;
        return new OversizeCase(
                use,
                methodKnown,
                share == null ? null : share.amount(),
                gravity,
                moistureAssumed,
                maxParticleSize,
                referencePercent,
                borrowed);
    }

    /** Only once the rules have allowed a correction, which they do when its figures are known. */
    public OversizeCorrection correction() {
        return new OversizeCorrection(
                requireNonNull(share).printed(),
                requireNonNull(given).moistureOr(assumedMoisture),
                Term.of("bulkGravity", requireNonNull(gravity)));
    }
}
