package org.soilcheck.rules.internal.fact.physics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.soil.SoilState;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * A dry density to hold against what soil can be. What the voids allow is worked out when a rule asks, which is once for each such fact.
 *
 * @param point the compaction point's number; 0 for a field test
 * @param dry in g/cm3, to three decimals; null, like the moisture and the gravity, where it could not be computed
 */
public record Density(
        Subject subject,
        int point,
        @Nullable Amount dry,
        @Nullable Amount moisture,
        @Nullable Amount gravity,
        boolean gravityAssumed)
        implements Recurring {

    /** What the density is of. */
    public enum Subject implements Coded {
        FIELD,
        CONTROL_FRACTION,
        POINT,
        SPECIMEN
    }

    public @Nullable Amount zeroAir() {
        return dry == null ? null : state().zeroAirDensity();
    }

    public @Nullable Amount saturation() {
        return dry == null ? null : state().saturation();
    }

    public Phrase label() {
        return Phrase.of("physics.of." + subject.code()).with("point", point);
    }

    /** The same, where the record itself may say that its particle density is a guess. */
    public Density assumedIf(boolean assumed) {
        return assumed ? new Density(subject, point, dry, moisture, gravity, true) : this;
    }

    @Override
    public void addTo(FactKey key) {
        key.add(subject).add(point).add(dry).add(moisture).add(gravity).add(gravityAssumed);
    }

    private SoilState state() {
        return SoilState.of(point, requireNonNull(dry), requireNonNull(moisture), requireNonNull(gravity));
    }
}
