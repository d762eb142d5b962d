package org.soilcheck.rules.internal.fact.verification;

import java.util.Comparator;
import java.util.List;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;

/** One party's sound tests with a K at one location. */
public record PartyAtLocation(Party party, List<PartyTest> tests) {

    /** It counts unless a retest supersedes it. */
    public record PartyTest(String id, Amount degree, boolean counts) {}

    /** The id of a test with this K, and one that counts if there is such a one. */
    public String testWith(Amount degree) {
        return tests.stream()
                .filter(test -> test.degree().compareTo(degree) == 0)
                .max(Comparator.comparing(PartyTest::counts))
                .orElseThrow()
                .id();
    }
}
