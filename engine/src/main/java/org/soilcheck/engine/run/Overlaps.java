package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.units.Amount;

/** Finds the lots that cover some of the same ground. */
final class Overlaps {
    private final List<Entry> byStart;

    /** The furthest that any lot reaches, up to each place in the list. */
    private final double[] reach;

    Overlaps(List<Entry> entries) {
        byStart = entries.stream()
                .filter(entry -> entry.repeatOf == null && entry.stretch != null && entry.stretch.from() != null)
                .sorted(Comparator.comparingDouble(Overlaps::start))
                .toList();
        reach = new double[byStart.size()];
        for (int i = 0; i < reach.length; i++) {
            reach[i] = Math.max(i == 0 ? 0 : reach[i - 1], end(byStart.get(i)));
        }
    }

    /** Each other lot, with the length that the two share. */
    Map<Entry, Amount> of(Entry lot) {
        Stretch own = requireNonNull(lot.stretch);
        Map<Entry, Amount> shared = new LinkedHashMap<>();
        if (own.from() == null) {
            return shared;
        }
        int found = Arrays.binarySearch(reach, start(lot));
        for (int i = found < 0 ? -found - 1 : found; i < reach.length && start(byStart.get(i)) < end(lot); i++) {
            Entry other = byStart.get(i);
            Amount length = other == lot ? null : own.overlap(requireNonNull(other.stretch));
            if (length != null) {
                shared.put(other, length);
            }
        }
        return shared;
    }

    private static double start(Entry lot) {
        return requireNonNull(requireNonNull(lot.stretch).from()).doubleValue();
    }

    private static double end(Entry lot) {
        return requireNonNull(requireNonNull(lot.stretch).to()).doubleValue();
    }
}
