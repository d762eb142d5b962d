package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.internal.fact.lot.MergedTests;

/** Gathers a lot's tests by location: a test with its retests, and with any others at its point or with its weighings. */
public final class LotLocations {
    private final List<MergedTests> merged = new ArrayList<>();

    /** Each test that has been joined to another, with that other. */
    private final Map<IndexEntry, IndexEntry> joined = new HashMap<>();

    public LotLocations(List<IndexEntry> tests) {
        tests.stream()
                .filter(test -> test.order != null)
                .forEach(test -> join(test, requireNonNull(test.order).first()));
        Map<String, IndexEntry> atPoint = new HashMap<>();
        Map<Long, IndexEntry> withWeighings = new HashMap<>();
        for (IndexEntry test : tests) {
            String point = test.where.place().point();
            if (point != null) {
                merge(test, atPoint.putIfAbsent(point, test), MergedTests.Cause.SAME_POINT);
            }
            if (test.fingerprints.weighings != 0) {
                merge(
                        test,
                        withWeighings.putIfAbsent(test.fingerprints.weighings, test),
                        MergedTests.Cause.SAME_WEIGHINGS);
            }
        }
    }

    /** The test that stands for this one's location. */
    public IndexEntry of(IndexEntry test) {
        IndexEntry root = test;
        for (IndexEntry next = joined.get(root); next != null; next = joined.get(root)) {
            root = next;
        }
        if (root != test) {
            joined.put(test, root);
        }
        return root;
    }

    private void merge(IndexEntry test, @Nullable IndexEntry other, MergedTests.Cause cause) {
        if (other != null && join(test, other)) {
            merged.add(new MergedTests(test.name(), other.name(), cause));
        }
    }

    private boolean join(IndexEntry test, IndexEntry other) {
        IndexEntry one = of(test);
        IndexEntry two = of(other);
        return one != two && joined.put(one, two) == null;
    }

    public List<MergedTests> merged() {
        return merged;
    }
}
