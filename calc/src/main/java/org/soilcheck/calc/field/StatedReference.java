package org.soilcheck.calc.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/**
 * A compaction test's result, quoted in a field test.
 *
 * @param oversizePercent the share that a corrected peak is for; else that of the curve's sample
 * @param standard needed where the method is a letter alone
 */
public record StatedReference(
        @Measured(Scale.DENSITY) Amount maxDryDensity,
        @Measured(Scale.PERCENTAGE) @Nullable Amount optimumMoisture,
        @Nullable CompactionMethod method,
        @Nullable Boolean corrected,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount oversizePercent,

        @Nullable CompactionStandard standard) {

    public StatedReference(
            Amount maxDryDensity,
            @Nullable Amount optimumMoisture,
            @Nullable CompactionMethod method,
            @Nullable Boolean corrected,
            @Nullable Amount oversizePercent) {
        this(maxDryDensity, optimumMoisture, method, corrected, oversizePercent, null);
    }

    public StatedReference(
            Amount maxDryDensity,
            @Nullable Amount optimumMoisture,
            @Nullable CompactionMethod method,
            @Nullable Boolean corrected) {
        this(maxDryDensity, optimumMoisture, method, corrected, null);
    }
}
