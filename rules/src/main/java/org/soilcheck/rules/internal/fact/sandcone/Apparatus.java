package org.soilcheck.rules.internal.fact.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The apparatus that a test names, and the one that its calibration names. */
public record Apparatus(@Nullable String used, @Nullable String calibrated) implements Recurring {

    /** Whether the two names are the same but for case and spacing; null unless both are given. */
    public @Nullable Boolean same() {
        if (used == null || calibrated == null) {
            return null;
        }
        return used.replace(" ", "").equalsIgnoreCase(calibrated.replace(" ", ""));
    }

    @Override
    public void addTo(FactKey key) {
        key.add(used).add(calibrated);
    }
}
