package org.soilcheck.rules.internal.fact.waterreplacement;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.Pit;
import org.soilcheck.calc.waterreplacement.WaterReplacement;

/**
 * A water replacement test with what its rules need from elsewhere.
 *
 * @param pit null where a bulk gravity that it names is not to be had
 * @param referenceSieve null where the reference's method is not known
 */
public record PitCase(
        WaterReplacement test, @Nullable Pit pit, @Nullable Amount referenceSieve, boolean referenceCorrected) {

    public List<WaterReplacement.Observation> seen() {
        return requireNonNullElse(test.observations(), List.of());
    }
}
