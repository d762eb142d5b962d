package org.soilcheck.calc.soil;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;

/**
 * A dry density and moisture, beside what the voids allow.
 *
 * @param point the compaction point's number; 0 for a field test
 * @param saturation null where there would be no voids at all
 */
public record SoilState(
        int point,
        Amount dryDensity,
        Amount gravity,
        Amount zeroAirDensity,
        @Nullable Amount saturation) {

    public static SoilState of(int point, Amount dryDensity, Amount moisture, Amount gravity) {
        Term water = Term.of("moisture", moisture);
        Term solids = Term.of("particleDensity", gravity);
        Amount density = dryDensity.to(Unit.G_CM3).rounded(3);
        Term saturation = Voids.saturation(Term.of("dryDensity", density), water, solids);
        return new SoilState(
                point,
                density,
                gravity,
                new Amount(Voids.zeroAirDensity(water, solids).value(), Unit.G_CM3).rounded(3),
                saturation == null ? null : Amount.percent(saturation.value()).rounded(1));
    }
}
