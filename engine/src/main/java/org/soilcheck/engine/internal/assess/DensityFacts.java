package org.soilcheck.engine.internal.assess;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.physics.Density;

/** Makes the facts for the physical checks. */
public final class DensityFacts {
    private DensityFacts() {}

    public static Density of(
            Density.Subject subject,
            int point,
            Amount dryDensity,
            Amount moisture,
            @Nullable Amount particleDensity,
            Limits limits) {
        return new Density(
                subject,
                point,
                dryDensity.to(Unit.G_CM3).rounded(3),
                moisture,
                gravity(particleDensity, limits),
                particleDensity == null);
    }

    public static Density notComputed(Density.Subject subject) {
        return new Density(subject, 0, null, null, null, false);
    }

    /** The particle density as given, or else the one that is assumed. */
    public static Amount gravity(@Nullable Amount particleDensity, Limits limits) {
        return particleDensity != null
                ? particleDensity
                : requireNonNull(limits.value("physics.zero-air-voids/gravity"));
    }
}
