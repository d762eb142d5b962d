package org.soilcheck.engine.internal.method.compaction;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.gravity.BulkGravity;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.readings.SolidGravity;
import org.soilcheck.rules.internal.session.Evaluation;

/** The facts of a bulk gravity test. */
record BulkGravityAssessment(BulkGravity test) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(
                List.of(MethodInEdition.of(test.standard(), null).edition().id()), Set.of());
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        BulkGravityCalculator.calculate(test, sheet);
        evaluation.insert(test);
        evaluation.insert(new SolidGravity(
                null, sheet.get(BulkGravityCalculator.BULK_GRAVITY).amount()));
        return Detail.NONE;
    }
}
