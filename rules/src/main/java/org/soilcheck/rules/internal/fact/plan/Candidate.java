package org.soilcheck.rules.internal.fact.plan;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.plan.Ground;
import org.soilcheck.rules.plan.Purpose;
import org.soilcheck.rules.plan.Technique;
import org.soilcheck.specs.Guidance;

/**
 * One technique that the plan considers, for one soil.
 *
 * @param referenceFits whether a laboratory test can stand for the whole soil; null if that is not known
 */
public record Candidate(
        Technique technique,
        Purpose purpose,
        Ground ground,
        @Nullable Boolean referenceFits) {
    public Amount size() {
        return ground.size();
    }

    public Amount usualPitParticle() {
        return new Amount(Guidance.usualPitParticle(), Unit.MM);
    }

    /** The diameter that is a given multiple of the particle size. */
    public Amount times(Amount multiple) {
        return new Amount(size().value().multiply(multiple.value()), size().unit());
    }
}
