package org.soilcheck.calc.compaction;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A compaction point's densities and moisture.
 *
 * @param number its place in the record, from 1
 * @param spot the same at full precision, for the curve
 */
public record WorkedPoint(
        int number,
        Amount moisture,
        @Nullable Amount moistureSample,
        Amount wetDensity,
        Amount dryDensity,
        CompactionCurve.Spot spot) {}
