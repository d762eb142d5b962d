package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.units.Amount;

/** Finds the lots that cover some of the same ground. */
public final class OverlappingLots {
    private final List<IndexEntry> byStart;

    /** The furthest that any lot reaches, up to each place in the list. */
    private final double[] reach;

    public OverlappingLots(List<IndexEntry> entries) {
        byStart = entries.stream()
                .filter(entry -> entry.repeatOf == null && entry.stretch != null && entry.stretch.from() != null)
                .sorted(Comparator.comparingDouble(OverlappingLots::start))
                .toList();
        reach = new double[byStart.size()];
        for (int i = 0; i < reach.length; i++) {
            reach[i] = Math.max(i == 0 ? 0 : reach[i - 1], end(byStart.get(i)));
        }
    }

    /** Each other lot, with the length that the two share. */
    public Map<IndexEntry, Amount> of(IndexEntry lot) {
        Stretch own = requireNonNull(lot.stretch);
        Map<IndexEntry, Amount> shared = new LinkedHashMap<>();
        if (own.from() == null) {
            return shared;
        }
        int found = Arrays.binarySearch(reach, start(lot));
        for (int i = found < 0 ? -found - 1 : found; i < reach.length && start(byStart.get(i)) < end(lot); i++) {
            IndexEntry other = byStart.get(i);
            Amount length = other == lot ? null : own.overlap(requireNonNull(other.stretch));
            if (length != null) {
                shared.put(other, length);
            }
        }
        return shared;
    }

    private static double start(IndexEntry lot) {
        return requireNonNull(requireNonNull(lot.stretch).from()).doubleValue();
    }

    private static double end(IndexEntry lot) {
        return requireNonNull(requireNonNull(lot.stretch).to()).doubleValue();
    }
}
