package org.soilcheck.engine.internal.method.sandcone;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.readings.SandDensity;
import org.soilcheck.rules.internal.fact.sandcone.SandVariation;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a sand calibration. */
record SandCalibrationAssessment(SandCalibration test, RunContext context) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.T_191), Set.of());
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        CalibratedSand sand = CalibratedSand.of(test, sheet);
        Quantity variation = sand.variation();
        evaluation.insert(test);
        evaluation.insert(sand);
        evaluation.insert(
                new SandDensity(null, sheet.get(CalibratedSand.SAND_DENSITY).amount()));
        evaluation.insert(new SandVariation(
                context.contract().comparedVariation(variation),
                variation.amount(),
                variation.unrounded().rounded(0),
                sand.spread()));
        return Detail.NONE;
    }
}
