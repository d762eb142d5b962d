package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.input.InputLimits;

/** Puts the tests of each location in order: by what each says that it repeats, and then by date. */
final class Retests {
    /** Ours: a location with more retests than this is not put in date order, which compares each with each. */
    private static final int MOST_ORDERED = 100;

    /**
     * A retest's place in the order.
     *
     * @param first the test with which its location began
     * @param unordered another retest of the same test, which is neither before nor after it
     */
    record Order(
            Entry first,
            List<Entry> earlier,
            Entry previous,
            @Nullable Entry unordered) {}

    /** A retest, the tests that it names in turn, and the latest date among them all. */
    private record Line(
            Entry test,
            List<Entry> named,
            boolean whole,
            @Nullable LocalDate latest) {
        Entry original() {
            return named.get(0);
        }

        Entry first() {
            return named.get(named.size() - 1);
        }

        boolean isDatedBefore(Line other) {
            return whole
                    && other.whole
                    && test.where.date() != null
                    && other.test.where.date() != null
                    && requireNonNull(latest).isBefore(other.latest);
        }
    }

    private Retests() {}

    /** The function gives the test of its own lot that an entry repeats. */
    static void order(List<Entry> entries, Function<Entry, @Nullable Entry> originalOf) {
        Map<Entry, List<Line>> byLocation = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (entry.repeatOf == null && originalOf.apply(entry) != null) {
                Line line = line(entry, originalOf);
                byLocation
                        .computeIfAbsent(line.first(), any -> new ArrayList<>(1))
                        .add(line);
            }
        }
        for (List<Line> location : byLocation.values()) {
            Map<Entry, List<Line>> siblings = location.stream().collect(Collectors.groupingBy(Line::original));
            List<Line> dated = location.size() > MOST_ORDERED ? List.of() : location;
            location.forEach(line -> place(line, dated, requireNonNull(siblings.get(line.original()))));
        }
    }

    /** Unreadable records may loop, or run too deep; only the nearest test is then taken. */
    private static Line line(Entry test, Function<Entry, @Nullable Entry> originalOf) {
        List<Entry> named = new ArrayList<>(1);
        LocalDate latest = test.where.date();
        for (Entry next = originalOf.apply(test); next != null; next = originalOf.apply(next)) {
            if (named.size() > InputLimits.REFERENCE_DEPTH) {
                return new Line(test, List.of(named.get(0)), false, null);
            }
            named.add(next);
            LocalDate date = next.where.date();
            latest = latest == null || (date != null && date.isAfter(latest)) ? date : latest;
        }
        return new Line(test, named, true, latest);
    }

    private static void place(Line line, List<Line> dated, List<Line> siblings) {
        List<Line> before = dated.stream()
                .filter(other -> other.isDatedBefore(line) && !line.named().contains(other.test()))
                .toList();
        Entry previous = before.stream()
                .filter(other -> other.named().contains(line.original()))
                .max(Comparator.comparing((Line other) -> requireNonNull(other.latest()))
                        .thenComparing(other -> other.named().size())
                        .thenComparing(other -> other.test().name()))
                .map(Line::test)
                .orElse(line.original());
        Entry unordered = siblings.stream()
                .filter(other -> other.test() != line.test()
                        && (dated.isEmpty() || !(other.isDatedBefore(line) || line.isDatedBefore(other))))
                .findFirst()
                .map(Line::test)
                .orElse(null);
        List<Entry> earlier = Stream.concat(
                        line.named().stream(), before.stream().map(Line::test))
                .toList();
        line.test().order = new Order(line.first(), earlier, previous, unordered);

        for (Entry each : earlier) {
            each.retests = each.retests.isEmpty() ? new ArrayList<>() : each.retests;
            each.retests.add(line.test());
        }
    }
}
