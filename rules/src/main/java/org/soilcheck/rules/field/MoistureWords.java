package org.soilcheck.rules.field;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;

/** A moisture and its window as people say them: so far below the optimum, or above it. */
public final class MoistureWords {
    private MoistureWords() {}

    /** For a moisture less its optimum. */
    public static Phrase deviation(Amount deviation) {
        int side = deviation.value().signum();
        return Phrase.of("acceptance.optimum." + (side < 0 ? "below" : side > 0 ? "above" : "at"))
                .with("points", deviation.abs());
    }

    /** For the window's edges, as deviations. One of them may be open. */
    public static Phrase window(@Nullable Amount driest, @Nullable Amount wettest) {
        if (driest == null) {
            return Phrase.of("acceptance.window.above").with("above", requireNonNull(wettest));
        }
        return wettest == null
                ? Phrase.of("acceptance.window.below").with("below", driest.abs())
                : Phrase.of("acceptance.window.both")
                        .with("below", driest.abs())
                        .with("above", wettest);
    }
}
