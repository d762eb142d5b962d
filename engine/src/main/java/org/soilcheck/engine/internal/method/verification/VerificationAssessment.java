package org.soilcheck.engine.internal.method.verification;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.verification.TwoSamples;
import org.soilcheck.calc.verification.Verification;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.verification.Means;
import org.soilcheck.rules.internal.fact.verification.Parties;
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
        List<LotTest> tests = verification.lots().stream()
                .distinct()
                .flatMap(lot -> context.testsOf(lot).stream())
                .filter(test -> test.counts() && test.verdict().isSound() && test.degree() != null)
                .toList();
        Detail.OfVerification detail = new Detail.OfVerification(tests);
        List<Amount> contractor = detail.degreesOf(Party.CONTRACTOR);
        List<Amount> engineer = detail.degreesOf(Party.ENGINEER);
        evaluation.insert(new Parties(Amount.count(contractor.size()), Amount.count(engineer.size()), (int)
                tests.stream().map(LotTest::limit).distinct().count()));
        if (evaluation.allows(Decisions.Step.COMPARE_PARTIES)) {
            Amount significance = requireNonNullElse(
                    verification.significance(), requireNonNull(limits().value("verification.means/significance")));
            TwoSamples samples = new TwoSamples(contractor, engineer, sheet);
            evaluation.insert(new Variances(
                    samples.compareVariances(),
                    significance,
                    sheet.get(TwoSamples.CONTRACTOR_DEVIATION).amount(),
                    sheet.get(TwoSamples.ENGINEER_DEVIATION).amount()));
            boolean pooled = evaluation.allows(Decisions.Step.POOL_VARIANCES);
            evaluation.insert(new Means(samples.compareMeans(pooled), significance, samples.difference(), pooled));
        }
        return detail;
    }
}
