package org.soilcheck.calc.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A compaction test's result, quoted in a field test. */
public record StatedReference(
        @Measured(Scale.DENSITY) Amount maxDryDensity,
        @Measured(Scale.PERCENTAGE) @Nullable Amount optimumMoisture,
        @Nullable CompactionMethod method,
        @Nullable Boolean corrected) {}
