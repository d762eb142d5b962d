package org.soilcheck.engine.internal.index;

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
public final class RetestOrder {
    /** Ours: a location with more retests than this is not put in date order, which compares each with each. */
    private static final int MOST_ORDERED = 100;

    /**
     * A retest's place in the order.
     *
     * @param first the test with which its location began
     * @param unordered another retest of the same test, which is neither before nor after it
     */
    public record Order(
            IndexEntry first,
            List<IndexEntry> earlier,
            IndexEntry previous,
            @Nullable IndexEntry unordered) {}

    /** A retest, the tests that it names in turn, and the latest date among them all. */
    private record Chain(
            IndexEntry test,
            List<IndexEntry> named,
            boolean whole,
            @Nullable LocalDate latest) {
        IndexEntry original() {
            return named.get(0);
        }

        IndexEntry first() {
            return named.get(named.size() - 1);
        }

        boolean isDatedBefore(Chain other) {
            return whole
                    && other.whole
                    && test.where.date() != null
                    && other.test.where.date() != null
                    && requireNonNull(latest).isBefore(other.latest);
        }
    }

    private RetestOrder() {}

    /** The function gives the test of its own lot that an entry repeats. */
    static void order(List<IndexEntry> entries, Function<IndexEntry, @Nullable IndexEntry> originalOf) {
        Map<IndexEntry, List<Chain>> byLocation = new LinkedHashMap<>();
        for (IndexEntry entry : entries) {
            if (entry.repeatOf == null && originalOf.apply(entry) != null) {
                Chain chain = chain(entry, originalOf);
                byLocation
                        .computeIfAbsent(chain.first(), any -> new ArrayList<>(1))
                        .add(chain);
            }
        }
        for (List<Chain> location : byLocation.values()) {
            Map<IndexEntry, List<Chain>> siblings = location.stream().collect(Collectors.groupingBy(Chain::original));
            List<Chain> dated = location.size() > MOST_ORDERED ? List.of() : location;
            location.forEach(chain -> place(chain, dated, requireNonNull(siblings.get(chain.original()))));
        }
    }

    /** Unreadable records may loop, or run too deep; only the nearest test is then taken. */
    private static Chain chain(IndexEntry test, Function<IndexEntry, @Nullable IndexEntry> originalOf) {
        List<IndexEntry> named = new ArrayList<>(1);
        LocalDate latest = test.where.date();
        for (IndexEntry next = originalOf.apply(test); next != null; next = originalOf.apply(next)) {
            if (named.size() > InputLimits.REFERENCE_DEPTH) {
                return new Chain(test, List.of(named.get(0)), false, null);
            }
            named.add(next);
            LocalDate date = next.where.date();
            latest = latest == null || (date != null && date.isAfter(latest)) ? date : latest;
        }
        return new Chain(test, named, true, latest);
    }

    private static void place(Chain chain, List<Chain> dated, List<Chain> siblings) {
        List<Chain> before = dated.stream()
                .filter(other -> other.isDatedBefore(chain) && !chain.named().contains(other.test()))
                .toList();
        IndexEntry previous = before.stream()
                .filter(other -> other.named().contains(chain.original()))
                .max(Comparator.comparing((Chain other) -> requireNonNull(other.latest()))
                        .thenComparing(other -> other.named().size())
                        .thenComparing(other -> other.test().name()))
                .map(Chain::test)
                .orElse(chain.original());
        IndexEntry unordered = siblings.stream()
                .filter(other -> other.test() != chain.test()
                        && (dated.isEmpty() || !(other.isDatedBefore(chain) || chain.isDatedBefore(other))))
                .findFirst()
                .map(Chain::test)
                .orElse(null);
        List<IndexEntry> earlier = Stream.concat(
                        chain.named().stream(), before.stream().map(Chain::test))
                .toList();
        chain.test().order = new Order(chain.first(), earlier, previous, unordered);

        for (IndexEntry each : earlier) {
            each.retests = each.retests.isEmpty() ? new ArrayList<>() : each.retests;
            each.retests.add(chain.test());
        }
    }
}
