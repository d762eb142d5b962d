package org.soilcheck.rules.internal.fact.lot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * The tests of one location: a test with its retests, and any others at its point or with its weighings.
 *
 * @param limit the highest K that is asked of any of its tests, superseded or not, and {@code densityLimit} the highest dry density
 */
public record LocationTests(
        List<CountedTest> counted,
        @Nullable Amount limit,
        @Nullable Amount densityLimit) {

    /** The sound test with the lowest K; null if none has a K. */
    public @Nullable CountedTest lowest() {
        return lowestBy(CountedTest::degree);
    }

    /** The same by dry density. */
    public @Nullable CountedTest loosest() {
        return lowestBy(CountedTest::dryDensity);
    }

    public List<CountedTest> withoutDegree() {
        List<CountedTest> without = new ArrayList<>(0);
        for (CountedTest test : counted) {
            if (test.degree() == null) {
                without.add(test);
            }
        }
        return without;
    }

    public int soundTests() {
        int sound = 0;
        for (CountedTest test : counted) {
            sound += test.sound() ? 1 : 0;
        }
        return sound;
    }

    /** Of equals, the first by id. */
    private @Nullable CountedTest lowestBy(Function<CountedTest, @Nullable Amount> figure) {
        CountedTest lowest = null;
        for (CountedTest test : counted) {
            Amount own = test.sound() ? figure.apply(test) : null;
            int order = own == null ? 1 : lowest == null ? -1 : own.compareTo(requireNonNull(figure.apply(lowest)));
            if (order < 0
                    || (order == 0 && test.id().compareTo(requireNonNull(lowest).id()) < 0)) {
                lowest = test;
            }
        }
        return lowest;
    }
}
