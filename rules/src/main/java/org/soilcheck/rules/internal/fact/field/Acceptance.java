package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.rules.internal.fact.general.Soundness;

/**
 * A field test's result beside what is asked of it, once its soundness is known.
 *
 * @param driest the dry edge of the moisture window, and {@code wettest} the wet one
 * @param bestDegree K, or the most that it could be where the oversize rules withheld it
 * @param dryDensity left out where none is required, so that the fact recurs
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
        @Nullable Amount deviation,
        @Nullable Amount bestDegree,
        @Nullable Amount dryDensity,
        @Nullable Amount minDryDensity)
        implements Recurring {

    public static Acceptance of(Demanded demanded, @Nullable Amount bestDegree, Soundness soundness) {
        return new Acceptance(
                soundness.isSound(),
                demanded.lotUnknown(),
                demanded.minCompaction(),
                demanded.degree(),
                demanded.printedDegree(),
                demanded.driest(),
                demanded.wettest(),
                demanded.hasWindow() ? demanded.deviation() : null,
                bestDegree,
                demanded.minDryDensity() == null ? null : demanded.dryDensity(),
                demanded.minDryDensity());
    }

    public boolean hasWindow() {
        return driest != null || wettest != null;
    }

    public FieldResult result() {
        return new FieldResult(degree, minCompaction, deviation, driest, wettest, dryDensity, minDryDensity);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(sound)
                .add(lotUnknown)
                .add(minCompaction)
                .add(degree)
                .add(printedDegree)
                .add(driest)
                .add(wettest)
                .add(deviation)
                .add(bestDegree)
                .add(dryDensity)
                .add(minDryDensity);
    }
}
