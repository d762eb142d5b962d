package org.soilcheck.rules.internal.fact.waterreplacement;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.Pit;
import org.soilcheck.calc.waterreplacement.WaterReplacement;

/** A pit with the particle size by which the size tables are entered. Only the DRL asserts this. */
public record SizedPit(
        WaterReplacement test, @Nullable Pit pit, @Nullable Amount size) {}
