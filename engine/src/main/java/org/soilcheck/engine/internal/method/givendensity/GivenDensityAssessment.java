package org.soilcheck.engine.internal.method.givendensity;

import java.util.List;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldAssessment;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.givendensity.DryDensities;
import org.soilcheck.rules.internal.fact.givendensity.ResultOnly;
import org.soilcheck.rules.internal.fact.givendensity.StatedResult;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a density that comes without its readings. */
final class GivenDensityAssessment extends FieldAssessment {
    private final GivenDensity test;

    GivenDensityAssessment(GivenDensity test, RunContext context) {
        super(test, context, Editions.FIELD_DENSITY, List.of());
        this.test = test;
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        FieldDensity density = test.workOut(sheet);
        evaluation.insert(
                new ResultOnly(Boolean.TRUE.equals(context().contract().requireRecords())));
        Amount stated = test.wetDensity() == null || test.moisture() == null ? null : test.dryDensity();
        evaluation.insert(new DryDensities(density.dryDensity().amount(), stated));
        Detail.InField detail = (Detail.InField) insertWhole(density, null, evaluation, sheet);
        if (stated != null) {
            Demanded ours = detail.demanded();
            Amount degree = ours.degree() == null
                    ? null
                    : context()
                            .contract()
                            .comparedCompaction(stated.percentOf(sheet.get(RelativeCompaction.REFERENCE_DENSITY)
                                    .amount()));
            evaluation.insert(new StatedResult(
                    FieldResult.of(degree, ours.minCompaction(), null, null).withDensity(stated, ours.minDryDensity()),
                    FieldResult.of(ours)));
        }
        return detail;
    }

    @Override
    protected List<Setting> ownSettings() {
        return List.of();
    }
}
