package org.soilcheck.calc.unconfined;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** What an unconfined compression test gives. */
public record Compression(
        Amount diameter,
        Amount heightToDiameter,
        Amount readingCount,
        Amount highestLoad,
        Amount finalLoad,
        Amount finalStrain,
        @Nullable Amount strainRate,
        @Nullable Amount timeToFailure,
        @Nullable Amount saturation,
        StressStrain curve) {}
