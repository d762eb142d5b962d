package org.soilcheck.engine.internal.method.shrinkage;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.ReadingFacts;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.shrinkage.Ratio;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a shrinkage test. */
record ShrinkageAssessment(Shrinkage test) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.T_92), Set.of());
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        evaluation.insert(test);
        evaluation.insert(ShrinkageFactors.of(test, sheet));
        evaluation.insert(new Ratio(sheet.get(ShrinkageFactors.RATIO).amount()));
        ReadingFacts.insertGravity("particleDensity", test.particleDensity(), evaluation);
        return Detail.NONE;
    }
}
