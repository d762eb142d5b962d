package org.soilcheck.engine.internal.method.verification;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.verification.TwoSamples;
import org.soilcheck.calc.verification.Verification;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.LocatedTest;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.verification.Means;
import org.soilcheck.rules.internal.fact.verification.Parties;
import org.soilcheck.rules.internal.fact.verification.PartyAtLocation;
import org.soilcheck.rules.internal.fact.verification.ReplacedResults;
import org.soilcheck.rules.internal.fact.verification.SharedReadings;
import org.soilcheck.rules.internal.fact.verification.Variances;
import org.soilcheck.rules.internal.session.Decisions;
import org.soilcheck.rules.internal.session.Evaluation;

/** The facts of a verification. It rests on its lots' tests and not on their verdicts, so a lot may in turn rest on it. */
record VerificationAssessment(Verification verification, RunContext context) implements Assessment {

    @Override
    public Limits limits() {
        return Limits.general();
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        List<LocatedTest> tests = verification.lots().stream()
                .distinct()
                .flatMap(lot -> context.testsOf(lot).stream())
                .filter(each -> each.test().verdict().isSound() && each.test().degree() != null)
                .toList();
        insertLocations(tests, evaluation);
        Decisions decided = evaluation.decisions();
        Detail.OfVerification compared = new Detail.OfVerification(named(tests, decided.compared()));
        List<Amount> contractor = compared.degreesOf(Party.CONTRACTOR);
        List<Amount> engineer = compared.degreesOf(Party.ENGINEER);
        insertSharedReadings(tests, evaluation);
        insertReplaced(named(tests, decided.replaced()), contractor, engineer, evaluation);
        evaluation.insert(new Parties(Amount.count(contractor.size()), Amount.count(engineer.size()), (int)
                compared.tests().stream().map(LotTest::limit).distinct().count()));
        if (evaluation.allows(Decisions.Step.COMPARE_PARTIES)) {
            TwoSamples samples = new TwoSamples(contractor, engineer, sheet);
            evaluation.insert(new Variances(
                    samples.compareVariances(),
                    significance(),
                    sheet.get(TwoSamples.CONTRACTOR_DEVIATION).amount(),
                    sheet.get(TwoSamples.ENGINEER_DEVIATION).amount()));
            boolean pooled = evaluation.allows(Decisions.Step.POOL_VARIANCES);
            evaluation.insert(new Means(samples.compareMeans(pooled), significance(), samples.difference(), pooled));
        }
        return compared;
    }

    private Amount significance() {
        return requireNonNullElse(
                verification.significance(), requireNonNull(limits().value("verification.means/significance")));
    }

    private static void insertLocations(List<LocatedTest> tests, Evaluation evaluation) {
        for (Party party : Party.values()) {
            Map<String, List<PartyAtLocation.PartyTest>> locations = new LinkedHashMap<>();
            of(party, tests)
                    .forEach(each -> locations
                            .computeIfAbsent(each.location(), any -> new ArrayList<>(1))
                            .add(new PartyAtLocation.PartyTest(
                                    each.test().id(),
                                    requireNonNull(each.test().degree()),
                                    each.test().counts())));
            locations.values().forEach(own -> evaluation.insert(new PartyAtLocation(party, own)));
        }
    }

    private static void insertSharedReadings(List<LocatedTest> tests, Evaluation evaluation) {
        Set<Long> contractors =
                of(Party.CONTRACTOR, tests).map(LocatedTest::readings).collect(Collectors.toSet());
        List<LocatedTest> shared = of(Party.ENGINEER, tests)
                .filter(each -> each.readings() != 0 && contractors.contains(each.readings()))
                .toList();
        if (!shared.isEmpty()) {
            evaluation.insert(new SharedReadings(
                    Amount.count(shared.size()), shared.get(0).test().id()));
        }
    }

    private void insertReplaced(
            List<LotTest> replaced, List<Amount> contractor, List<Amount> engineer, Evaluation evaluation) {
        List<Amount> all = Stream.concat(
                        engineer.stream(), replaced.stream().map(test -> requireNonNull(test.degree())))
                .toList();
        if (!replaced.isEmpty() && contractor.size() > 1 && all.size() > 1) {
            evaluation.insert(new ReplacedResults(
                    replaced.stream().map(LotTest::id).collect(Collectors.joining(", ")),
                    Amount.count(all.size()),
                    Amount.count(contractor.size()),
                    new TwoSamples(contractor, all, new Worksheet(verification.system())).compareMeans(true),
                    significance()));
        }
    }

    private static Stream<LocatedTest> of(Party party, List<LocatedTest> tests) {
        return tests.stream().filter(each -> each.test().party() == party);
    }

    private static List<LotTest> named(List<LocatedTest> tests, Set<String> ids) {
        return tests.stream()
                .map(LocatedTest::test)
                .filter(test -> ids.contains(test.id()))
                .toList();
    }
}
