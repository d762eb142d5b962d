package org.soilcheck.calc.unconfined;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** One reading of the compression machine. */
public record LoadReading(
        @Measured(value = Scale.LENGTH, range = Range.NOT_NEGATIVE)
        Amount deformation,

        @Measured(value = Scale.FORCE, range = Range.NOT_NEGATIVE) @Nullable
        Amount load,

        @Measured(value = Scale.NUMBER, range = Range.NOT_NEGATIVE) @Nullable
        Amount loadDial,

        @Measured(value = Scale.MINUTES, range = Range.NOT_NEGATIVE) @Nullable
        Amount time)
        implements CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.either(load, "load", loadDial, "loadDial", "load-form");
    }
}
