package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.lot.ChanceMatch;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.readings.Duplicate;

/** Finds the tests of a run that share their weighings or a moisture tin, and how likely that is by chance. */
public final class DuplicateReadings {
    /** Enough to name in a finding, however many share a hash. */
    private static final int MOST_KEPT = 12;

    private final Map<Long, List<IndexEntry>> weighingsInLot;
    private final Map<Long, List<IndexEntry>> weighings;
    private final Map<Long, List<IndexEntry>> readings;
    private final Map<Long, List<IndexEntry>> tins;

    /** Sorted, to count the tests that have a jar's fill or a tin's tare. */
    private final long[] starts;

    DuplicateReadings(List<IndexEntry> entries) {
        List<IndexEntry> tests = entries.stream()
                .filter(entry -> entry.repeatOf == null && entry.isReadable())
                .toList();
        weighings = shared(tests, entry -> new long[] {entry.fingerprints.weighings}, true);
        List<IndexEntry> sharing = weighings.isEmpty()
                ? List.of()
                : tests.stream()
                        .filter(entry -> weighings.containsKey(entry.fingerprints.weighings))
                        .toList();
        weighingsInLot = shared(sharing, entry -> new long[] {inLot(entry)}, false);
        readings = shared(sharing, entry -> new long[] {entry.fingerprints.readings}, true);
        tins = shared(tests, entry -> entry.fingerprints.tins, true);
        starts =
                weighings.isEmpty() && tins.isEmpty() ? new long[0] : sorted(tests, entry -> entry.fingerprints.starts);
    }

    /** A test's closest match in its weighings, and its least likely one in a tin. A record sent again is for the retest rules to judge. */
    public List<Duplicate> of(IndexEntry entry, SoilTest test) {
        List<Duplicate> found = new ArrayList<>(0);
        if (weighings.containsKey(entry.fingerprints.weighings)) {
            Stream.of(
                            inLotOf(entry),
                            others(readings, entry.fingerprints.readings, entry),
                            others(weighings, entry.fingerprints.weighings, entry))
                    .flatMap(Function.identity())
                    .filter(other -> !entry.isRetestOrOriginalOf(other))
                    .findFirst()
                    .ifPresent(same -> {
                        boolean whole = same.fingerprints.readings == entry.fingerprints.readings;
                        found.add(duplicate(
                                whole ? Duplicate.Kind.READINGS : Duplicate.Kind.WEIGHINGS,
                                entry,
                                same,
                                test.weighings(),
                                whole ? test.moistures().size() : 0));
                    });
        }
        if (sharesATin(entry)) {
            Fingerprints.tinsOf(test).stream()
                    .flatMap(tin -> others(tins, Fingerprints.hash(tin), entry)
                            .filter(other -> other.fingerprints.weighings != entry.fingerprints.weighings
                                    || !entry.isRetestOrOriginalOf(other))
                            .limit(1)
                            .map(same -> duplicate(Duplicate.Kind.TIN, entry, same, tin, 0)))
                    .min(Comparator.comparing(Duplicate::chance))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** The other tests of its lot that have its weighings. */
    public Stream<IndexEntry> inLotOf(IndexEntry entry) {
        return others(weighingsInLot, inLot(entry), entry);
    }

    /** The other lots in which a test has its weighings and its moisture. */
    public List<String> lotsRepeating(IndexEntry entry) {
        return !readings.containsKey(entry.fingerprints.readings)
                ? List.of()
                : others(readings, entry.fingerprints.readings, entry)
                        .map(other -> other.named("lot"))
                        .filter(lot -> lot != null && !lot.equals(entry.named("lot")))
                        .distinct()
                        .toList();
    }

    private boolean sharesATin(IndexEntry entry) {
        for (long tin : entry.fingerprints.tins) {
            if (tins.containsKey(tin)) {
                return true;
            }
        }
        return false;
    }

    private Duplicate duplicate(
            Duplicate.Kind kind, IndexEntry entry, IndexEntry same, List<Amount> shared, int moistures) {
        long start = Fingerprints.start(shared);
        int others = Math.max(1, firstAtLeast(start + 1) - firstAtLeast(start) - 1);
        String lot = same.named("lot");
        return new Duplicate(
                kind,
                same.name(),
                lot != null && lot.equals(entry.named("lot")),
                lot,
                chanceFor(requireNonNull(entry.type)).of(shared, moistures, others));
    }

    /** A calibration repeats one pour of one sand, so its weighings vary far less than those of holes. */
    private static ChanceMatch chanceFor(RecordType type) {
        Limits limits = Limits.of(List.of(), Set.of(type.code()));
        return new ChanceMatch(
                requireNonNull(limits.value("screen.duplicate-readings/spread")),
                requireNonNull(limits.value("screen.duplicate-readings/likeliest")));
    }

    private int firstAtLeast(long hash) {
        int low = 0;
        for (int high = starts.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < hash) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static long inLot(IndexEntry entry) {
        String lot = entry.named("lot");
        return lot == null ? 0 : Fingerprints.with(entry.fingerprints.weighings, lot);
    }

    private static Stream<IndexEntry> others(Map<Long, List<IndexEntry>> shared, long hash, IndexEntry own) {
        return shared.getOrDefault(hash, List.of()).stream().filter(other -> other != own);
    }

    /** For each hash that several tests have, those tests by name. Sorting finds them without a map of every test. */
    private static Map<Long, List<IndexEntry>> shared(
            List<IndexEntry> tests, Function<IndexEntry, long[]> hashes, boolean few) {
        long[] all = sorted(tests, hashes);
        Map<Long, List<IndexEntry>> shared = new HashMap<>();
        for (int i = 1; i < all.length; i++) {
            if (all[i] == all[i - 1] && all[i] != 0) {
                shared.computeIfAbsent(all[i], any -> new ArrayList<>(2));
            }
        }
        for (IndexEntry test : shared.isEmpty() ? List.<IndexEntry>of() : tests) {
            for (long hash : hashes.apply(test)) {
                List<IndexEntry> same = shared.get(hash);
                if (same != null) {
                    same.add(test);
                }
            }
        }
        shared.values().forEach(same -> same.sort(Comparator.comparing(IndexEntry::name)));
        if (few) {
            shared.replaceAll((hash, same) -> same.size() > MOST_KEPT ? List.copyOf(same.subList(0, MOST_KEPT)) : same);
        }
        return shared;
    }

    private static long[] sorted(List<IndexEntry> tests, Function<IndexEntry, long[]> hashes) {
        LongStream.Builder all = LongStream.builder();
        for (IndexEntry test : tests) {
            for (long hash : hashes.apply(test)) {
                all.add(hash);
            }
        }
        long[] sorted = all.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
