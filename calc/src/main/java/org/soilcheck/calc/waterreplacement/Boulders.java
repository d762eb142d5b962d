package org.soilcheck.calc.waterreplacement;

import jakarta.validation.Valid;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** Stones left out of the test: their mass is in the wet soil, and their volume in the pit. */
public record Boulders(
        @Measured(value = Scale.BULK_MASS, range = Range.NOT_NEGATIVE)
        Amount wetMass,

        @Valid Gravity bulkGravity) {}
