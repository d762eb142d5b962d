package org.soilcheck.engine.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.general.Twin;

/** Finds the tests of a run that share their weighings or a moisture tin. */
final class Twins {
    static final Twin NONE = new Twin(null, null);

    private Twins() {}

    static void mark(List<Entry> entries) {
        List<Entry> tests = entries.stream()
                .filter(entry -> entry.repeatOf == null && entry.isReadable())
                .toList();
        Map<Long, NavigableSet<String>> weighings =
                shared(tests, prints -> prints.weighings == 0 ? new long[0] : new long[] {prints.weighings});
        Map<Long, NavigableSet<String>> tins = shared(tests, prints -> prints.tins);
        for (Entry test : weighings.isEmpty() && tins.isEmpty() ? List.<Entry>of() : tests) {
            String sameWeighings = other(weighings, test, test.fingerprints.weighings);
            String sameTin = other(tins, test, test.fingerprints.tins);
            if (sameWeighings != null || sameTin != null) {
                test.twin = new Twin(sameWeighings, sameTin);
            }
        }
    }

    /** For each hash that several tests have, their first two ids. Sorting finds them without a map of every test. */
    private static Map<Long, NavigableSet<String>> shared(List<Entry> tests, Function<Fingerprints, long[]> hashes) {
        long[] all = tests.stream()
                .flatMapToLong(test -> Arrays.stream(hashes.apply(test.fingerprints)))
                .toArray();
        Arrays.sort(all);
        Map<Long, NavigableSet<String>> shared = new HashMap<>();
        for (int i = 1; i < all.length; i++) {
            if (all[i] == all[i - 1]) {
                shared.computeIfAbsent(all[i], any -> new TreeSet<>());
            }
        }
        for (Entry test : shared.isEmpty() ? List.<Entry>of() : tests) {
            for (long hash : hashes.apply(test.fingerprints)) {
                NavigableSet<String> ids = shared.get(hash);
                if (ids != null && ids.add(test.name()) && ids.size() > 2) {
                    ids.pollLast();
                }
            }
        }
        return shared;
    }

    private static @Nullable String other(Map<Long, NavigableSet<String>> shared, Entry test, long... hashes) {
        return Arrays.stream(hashes)
                .mapToObj(shared::get)
                .filter(Objects::nonNull)
                .flatMap(Set::stream)
                .filter(id -> !id.equals(test.id))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
