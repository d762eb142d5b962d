package org.soilcheck.rules.internal.fact.lot;

import java.util.Comparator;
import java.util.List;
import org.soilcheck.calc.units.Amount;

/**
 * The tests of one location: a test with its retests, and any others at its point or with its weighings.
 *
 * @param limits those of all its tests, superseded or not
 */
public record LocationTests(List<CountedTest> counted, List<Amount> limits) {
    /** The first id of the sound tests that have this K. */
    public String testWith(Amount degree) {
        return counted.stream()
                .filter(test -> test.sound() && degree.equals(test.degree()))
                .map(CountedTest::id)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
