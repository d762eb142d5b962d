package org.soilcheck.calc.soil;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;

/** How much water a soil of a given dry density can hold. Densities are in g/cm3, with water at 1. */
public final class Voids {
    private Voids() {}

    /** The dry density at which water fills every void. */
    public static Term zeroAirDensity(Term moisture, Term gravity) {
        return gravity.over(Term.ONE.plus(gravity.times(moisture).over(Term.HUNDRED)));
    }

    /** The degree of saturation in %; null where the soil would be as dense as its own particles. */
    public static @Nullable Term saturation(Term dryDensity, Term moisture, Term gravity) {
        if (dryDensity.value().signum() <= 0) {
            return null;
        }
        Term voidRatio = gravity.over(dryDensity).minus(Term.ONE);
        return voidRatio.value().signum() <= 0 ? null : moisture.times(gravity).over(voidRatio);
    }

    /** The moisture at which a soil of this dry density is saturated to a given degree; zero if it has no voids. */
    public static Amount moistureAt(Amount saturation, Amount dryDensity, Amount gravity) {
        Term voids = Term.ONE
                .over(Term.constant(dryDensity.in(Unit.G_CM3)))
                .minus(Term.ONE.over(Term.constant(gravity.value())));
        return Amount.percent(voids.value().max(BigDecimal.ZERO).multiply(saturation.value()))
                .rounded(1);
    }
}
