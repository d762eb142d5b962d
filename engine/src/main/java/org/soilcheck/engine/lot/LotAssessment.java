package org.soilcheck.engine.lot;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.AcceptanceMethod;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Scatter;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.lot.CountedTest;
import org.soilcheck.rules.lot.Flag;
import org.soilcheck.rules.lot.Location;
import org.soilcheck.rules.lot.LotScores;
import org.soilcheck.rules.lot.LotTerms;
import org.soilcheck.rules.lot.Spread;

/** A lot before the rules. */
public final class LotAssessment implements Assessment {
    private final Lot lot;
    private final Dossier dossier;
    private final @Nullable Terms terms;

    public LotAssessment(Lot lot, Dossier dossier) {
        this.lot = lot;
        this.dossier = dossier;
        terms = dossier.termsOf(lot.id());
    }

    @Override
    public Limits limits() {
        return Limits.of(List.of(), Set.of());
    }

    @Override
    public @Nullable String contractClause() {
        return terms == null ? null : terms.source();
    }

    @Override
    public Detail present(Hearing hearing, Worksheet sheet) {
        Roll roll = dossier.roll();
        hearing.present(new LotTerms(lot, terms));
        roll.doubts().forEach(hearing::present);
        for (LotTest test : roll.tests()) {
            if (test.counts()) {
                hearing.present(new CountedTest(
                        test.id(), test.verdict(), test.verdict().isSound(), test.deviation()));
            }
            test.warnings()
                    .forEach(rule ->
                            hearing.present(new Flag(rule.startsWith("retest.") ? "lot.retests" : rule, test.id())));
        }
        if (terms != null) {
            presentScores(
                    terms,
                    roll.locations().stream()
                            .map(LotAssessment::location)
                            .flatMap(Optional::stream)
                            .toList(),
                    hearing,
                    sheet);
        }
        return new Detail.OfLot(terms, roll.tests());
    }

    private void presentScores(Terms demanded, List<Location> locations, Hearing hearing, Worksheet sheet) {
        List<Amount> degrees = locations.stream().map(Location::degree).toList();
        Amount count = sheet.derive(LotStatistics.TEST_COUNT, Term.of("locations", Amount.count(degrees.size())))
                .amount();
        Amount required = LotStatistics.requiredTests(lot, demanded, sheet);
        LotStatistics statistics = degrees.isEmpty() ? null : new LotStatistics(degrees, sheet);
        Amount characteristic = statistics != null && demanded.acceptance() == AcceptanceMethod.MEAN
                ? statistics.characteristic(demanded.kFactor())
                : null;
        Amount pwl = statistics != null && demanded.acceptance() == AcceptanceMethod.PWL
                ? statistics.percentWithinLimits(demanded)
                : null;
        hearing.present(demanded);
        locations.forEach(hearing::present);
        hearing.present(new LotScores(
                count, required, degrees.isEmpty() ? null : Collections.min(degrees), characteristic, pwl));
        hearing.present(new Spread(
                count, demanded.minCompaction(), degrees.size() < Scatter.FEWEST_VALUES ? null : new Scatter(degrees)));
        if (pwl != null && demanded.pay() != null && hearing.soundness().gaps() == 0) {
            LotStatistics.payFactor(demanded.pay(), pwl, sheet);
        }
    }

    /** A place's lowest sound K that is not superseded. A retest cannot shed a higher limit that the place had. */
    private static Optional<Location> location(List<LotTest> tests) {
        List<LotTest> sound =
                tests.stream().filter(test -> test.verdict().isSound()).toList();
        return sound.stream()
                .filter(LotTest::counts)
                .min(Comparator.comparing((LotTest test) -> requireNonNull(test.degree()))
                        .thenComparing(LotTest::id))
                .map(lowest -> new Location(
                        lowest.id(),
                        requireNonNull(lowest.degree()),
                        Collections.max(sound.stream()
                                .map(test -> requireNonNull(test.limit()))
                                .toList())));
    }
}
