package org.soilcheck.calc.waterreplacement;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.units.Amount;

/**
 * What a water replacement test gives.
 *
 * @param metricVolume the volume at its step in m3, and {@code usVolume} in ft3: the size tables give both
 * @param boulderShare the boulders, in % of the wet mass dug
 * @param control the control fraction, in method B
 */
public record Pit(
        Amount metricVolume,
        Amount usVolume,
        Amount volume,
        @Nullable Amount boulderShare,
        FieldDensity whole,
        @Nullable FieldDensity control) {}
