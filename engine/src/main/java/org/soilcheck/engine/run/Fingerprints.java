package org.soilcheck.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/** 64-bit hashes of a test's raw readings, by which copies are found without holding the readings. 0 stands for none. */
final class Fingerprints {
    private static final long[] NO_TINS = {};
    private static final Fingerprints NONE = new Fingerprints(0, 0, NO_TINS);

    final long weighings;

    /** The weighings with the moisture: all that a test measured. */
    final long readings;

    final long[] tins;

    private Fingerprints(long weighings, long readings, long[] tins) {
        this.weighings = weighings;
        this.readings = readings;
        this.tins = tins;
    }

    static Fingerprints of(@Nullable Submission record) {
        if (!(record instanceof SoilTest test)) {
            return NONE;
        }
        long weighings = hash(test.weighings());
        long readings = weighings;
        for (Moisture moisture : test.moistures()) {
            readings = mix(readings, Decimals.round(moisture.term().value(), 1).doubleValue());
        }
        long[] tins = test.moistures().stream()
                .flatMap(moisture -> moisture.allTins().stream())
                .mapToLong(tin -> hash(List.of(tin.wet(), tin.dry(), tin.tare())))
                .distinct()
                .toArray();
        return new Fingerprints(weighings, readings, tins.length == 0 ? NO_TINS : tins);
    }

    private static long hash(List<Amount> amounts) {
        long hash = 0;
        for (Amount amount : amounts) {
            hash = mix(hash, amount.size());
        }
        return hash;
    }

    /** One step of SplitMix64. */
    private static long mix(long hash, double value) {
        long mixed = hash + Double.doubleToLongBits(value) + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
