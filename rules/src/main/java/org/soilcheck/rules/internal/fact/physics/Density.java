package org.soilcheck.rules.internal.fact.physics;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.soil.SoilState;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.Recurring;

/** A dry density to hold against what soil can be. The state is null where it could not be computed. */
public record Density(Subject subject, @Nullable SoilState state, boolean gravityAssumed) implements Recurring {

    /** What the density is of. */
    public enum Subject implements Coded {
        FIELD,
        CONTROL_FRACTION,
        POINT,
        SPECIMEN
    }

    public @Nullable Amount dry() {
        return state == null ? null : state.dryDensity();
    }

    public @Nullable Amount zeroAir() {
        return state == null ? null : state.zeroAirDensity();
    }

    public @Nullable Amount saturation() {
        return state == null ? null : state.saturation();
    }

    public Phrase label() {
        return Phrase.of("physics.of." + subject.code()).with("point", state == null ? 0 : state.point());
    }

    /** The same, where the record itself may say that its particle density is a guess. */
    public Density assumedIf(boolean assumed) {
        return assumed ? new Density(subject, state, true) : this;
    }
}
