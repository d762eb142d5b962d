package org.soilcheck.engine.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Tin;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/** 64-bit hashes of a test's raw readings, by which copies are found without holding the readings. 0 stands for none. */
public final class Fingerprints {
    private static final long[] EMPTY = {};
    private static final Fingerprints NONE = new Fingerprints(0, 0, EMPTY, EMPTY);

    final long weighings;

    /** The weighings with the moisture: all that a test measured. */
    final long readings;

    final long[] tins;

    /** The first weighing, and each tin's tare, which honest tests often share. */
    final long[] starts;

    private Fingerprints(long weighings, long readings, long[] tins, long[] starts) {
        this.weighings = weighings;
        this.readings = readings;
        this.tins = tins;
        this.starts = starts;
    }

    public static Fingerprints of(@Nullable Submission record) {
        if (!(record instanceof SoilTest test)) {
            return NONE;
        }
        List<Amount> weighed = test.weighings();
        long weighings = test instanceof GivenDensity given && !weighed.isEmpty() ? atItsPlace(given) : hash(weighed);
        long readings = weighings;
        for (Moisture moisture : test.moistures()) {
            readings = mix(readings, Decimals.round(moisture.term().value(), 1).doubleValue());
        }
        List<List<Amount>> tins = tinsOf(test);
        long[] starts = new long[tins.size() + 1];
        long[] hashes = tins.isEmpty() ? EMPTY : new long[tins.size()];
        for (int i = 0; i < tins.size(); i++) {
            hashes[i] = hash(tins.get(i));
            starts[i] = start(tins.get(i));
        }
        starts[tins.size()] = weighed.isEmpty() ? 0 : start(weighed);
        return new Fingerprints(weighings, readings, hashes, starts);
    }

    /** Two results match by chance all through a season, so they show a copy only in one lot and at one chainage. */
    private static long atItsPlace(GivenDensity test) {
        Site site = test.site();
        return site.lot() == null
                ? 0
                : with(
                        hash(test.weighings()),
                        site.lot() + "\n"
                                + (site.chainage() == null
                                        ? ""
                                        : site.chainage().text()));
    }

    /** Each different tin's three masses, its tare first. */
    static List<List<Amount>> tinsOf(SoilTest test) {
        List<List<Amount>> tins = new ArrayList<>(1);
        for (Moisture moisture : test.moistures()) {
            for (Tin tin : moisture.allTins()) {
                tins.add(List.of(tin.tare(), tin.wet(), tin.dry()));
            }
        }
        return tins.size() < 2 || (tins.size() == 2 && !tins.get(0).equals(tins.get(1)))
                ? tins
                : tins.stream().distinct().toList();
    }

    /** The hash of the first amount alone. */
    static long start(List<Amount> amounts) {
        return mix(0, amounts.get(0).size());
    }

    static long hash(List<Amount> amounts) {
        long hash = 0;
        for (int i = 0; i < amounts.size(); i++) {
            hash = mix(hash, amounts.get(i).size());
        }
        return hash;
    }

    static long with(long hash, String text) {
        long mixed = hash;
        for (int i = 0; i < text.length(); i++) {
            mixed = mix(mixed, text.charAt(i));
        }
        return mixed;
    }

    /** One step of SplitMix64. */
    private static long mix(long hash, double value) {
        long mixed = hash + Double.doubleToLongBits(value) + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public long weighings() {
        return weighings;
    }

    public long readings() {
        return readings;
    }

    public LongStream tins() {
        return Arrays.stream(tins);
    }
}
