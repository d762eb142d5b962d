package org.soilcheck.calc.sandcone;

import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** The apparatus weighed before and after it fills the calibration container. */
public record SandTrial(
        @Measured(Scale.MASS) Amount before,

        @Measured(value = Scale.MASS, range = Range.NOT_NEGATIVE)
        Amount after) {}
