package org.soilcheck.rules.internal.fact.lot;

import java.util.Comparator;
import java.util.List;
import org.soilcheck.calc.units.Amount;

/**
 * The tests of one location: a test with its retests, and any others at its point or with its weighings.
 *
 * @param limits the least K of each of its tests, superseded or not, and {@code densityLimits} the least dry density
 */
public record LocationTests(List<CountedTest> counted, List<Amount> limits, List<Amount> densityLimits) {

    /** The first id of the sound tests that have this K, or this dry density. */
    public String testWith(Amount result) {
        return counted.stream()
                .filter(test -> test.sound() && (result.equals(test.degree()) || result.equals(test.dryDensity())))
                .map(CountedTest::id)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public List<CountedTest> withoutDegree() {
        return counted.stream().filter(test -> test.degree() == null).toList();
    }

    public long soundTests() {
        return counted.stream().filter(CountedTest::sound).count();
    }
}
