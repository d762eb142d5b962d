package org.soilcheck.calc.waterreplacement;

import static java.util.Objects.requireNonNull;

import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** Water poured: the amount, or the readings on either side of the pouring. */
@OneOf
public record WaterUsed(
        @Measured(value = Scale.SUPPLIED, range = Range.NOT_NEGATIVE) @Nullable
        Amount amount,

        @Valid @Nullable Readings readings) {

    /** A meter counts up and a tank goes down, so either may be the larger. */
    public record Readings(
            @Measured(value = Scale.SUPPLIED, range = Range.NOT_NEGATIVE)
            Amount before,

            @Measured(value = Scale.SUPPLIED, range = Range.NOT_NEGATIVE)
            Amount after) {}

    Amount used() {
        return readings == null
                ? requireNonNull(amount)
                : readings.before().minus(readings.after()).abs();
    }
}
