package org.soilcheck.calc.lot;

import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** From this percent within limits upward, the pay factor is base + slope × PWL. */
public record PayBand(
        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE)
        Amount fromPwl,

        @Measured(value = Scale.PERCENTAGE, range = Range.ANY)
        Amount base,

        @Measured(value = Scale.NUMBER, range = Range.NOT_NEGATIVE)
        Amount slope) {}
