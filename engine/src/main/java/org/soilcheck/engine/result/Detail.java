package org.soilcheck.engine.result;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionPoints;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.unconfined.StressStrain;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.field.Flaw;

/** What a result holds beyond its quantities, for lots, plots and reports. */
public sealed interface Detail {
    Detail NONE = new None();

    /** Nothing more. */
    record None() implements Detail {}

    /** A compaction test's points and curve. */
    record Curve(CompactionPoints points) implements Detail {}

    /** A compression test's stress against strain. */
    record Loading(StressStrain curve) implements Detail {}

    /**
     * A field test against its reference and its requirement.
     *
     * @param reference the uncorrected peak, where there is one
     * @param bestDegree K as compared; where the oversize rules withheld K, the most that it could be
     * @param superseded the earlier tests that it replaces
     * @param settings the values that its lot compares with those of its other tests
     */
    record InField(
            @Nullable StatedReference reference,
            Demanded demanded,
            @Nullable Amount bestDegree,
            boolean supersedes,
            List<String> superseded,
            Set<Flaw> flaws,
            List<Setting> settings)
            implements Detail {

        /** With no earlier tests named, no flaws and no settings. */
        public InField(
                @Nullable StatedReference reference,
                Demanded demanded,
                @Nullable Amount bestDegree,
                boolean supersedes) {
            this(reference, demanded, bestDegree, supersedes, List.of(), Set.of(), List.of());
        }
    }

    /** A lot's terms, null if they are not to be had, and all its tests in input order. */
    record OfLot(@Nullable Terms terms, List<LotTest> tests) implements Detail {}

    /** The tests that a verification compared: each party's lowest sound K that counts, at each location. */
    record OfVerification(List<LotTest> tests) implements Detail {

        /** K as the lots compare it. */
        public List<Amount> degreesOf(Party party) {
            return tests.stream()
                    .filter(test -> test.party() == party)
                    .map(test -> requireNonNull(test.degree()))
                    .toList();
        }
    }
}
