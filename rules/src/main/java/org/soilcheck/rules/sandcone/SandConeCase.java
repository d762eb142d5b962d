package org.soilcheck.rules.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.units.Amount;

/** A sand cone test with what its rules need from elsewhere. The volume is null without a usable calibration. */
public record SandConeCase(
        SandCone test,
        @Nullable Amount holeVolume,
        @Nullable String calibratedApparatus) {

    public @Nullable Amount size() {
        return test.maxParticleSize();
    }

    /** Whether the two names are the same but for case and spacing; null unless both are given. */
    public @Nullable Boolean sameApparatus() {
        if (test.apparatus() == null || calibratedApparatus == null) {
            return null;
        }
        return squeezed(test.apparatus()).equalsIgnoreCase(squeezed(calibratedApparatus));
    }

    private static String squeezed(String name) {
        return name.replace(" ", "");
    }
}
