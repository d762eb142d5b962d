package org.soilcheck.calc.unconfined;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * What an unconfined compression test gives.
 *
 * @param timedRate the strain rate by the times of the readings, where a rate is also typed
 */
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
        StressStrain curve,
        @Nullable Amount timedRate) {

    public Compression(
            Amount diameter,
            Amount heightToDiameter,
            Amount readingCount,
            Amount highestLoad,
            Amount finalLoad,
            Amount finalStrain,
            @Nullable Amount strainRate,
            @Nullable Amount timeToFailure,
            @Nullable Amount saturation,
            StressStrain curve) {
        this(
                diameter,
                heightToDiameter,
                readingCount,
                highestLoad,
                finalLoad,
                finalStrain,
                strainRate,
                timeToFailure,
                saturation,
                curve,
                null);
    }

    /** How far the load had fallen at the last reading, in % of the highest. */
    public Amount fall() {
        return highestLoad.minus(finalLoad).percentOf(highestLoad).rounded(2);
    }
}
