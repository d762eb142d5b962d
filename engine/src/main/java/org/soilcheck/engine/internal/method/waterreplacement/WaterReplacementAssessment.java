package org.soilcheck.engine.internal.method.waterreplacement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.Pit;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.waterreplacement.WaterReplacement;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.BulkGravities;
import org.soilcheck.engine.internal.assess.OversizeFraction;
import org.soilcheck.engine.internal.assess.ReadingFacts;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldAssessment;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.internal.fact.readings.WeighedOversize;
import org.soilcheck.rules.internal.fact.waterreplacement.PitCase;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a water replacement test. */
final class WaterReplacementAssessment extends FieldAssessment {
    private final WaterReplacement test;

    WaterReplacementAssessment(WaterReplacement test, RunContext context) {
        super(
                test,
                context,
                Editions.D5030,
                List.of("pit-"
                        + requireNonNullElse(test.pitType(), WaterReplacement.PitType.A)
                                .code()));
        this.test = test;
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        boolean split = test.method() == WaterReplacement.Method.B;
        Oversize oversize = test.site().oversize();
        Amount boulders =
                surfaceDry(test.boulders() == null ? null : test.boulders().bulkGravity());
        Amount coarse = split ? surfaceDry(requireNonNull(oversize).bulkGravity()) : null;
        Amount assumedMoisture = requireNonNull(limits().value(OversizeFraction.ASSUMED_MOISTURE));
        boolean computable = (test.boulders() == null || boulders != null) && (!split || coarse != null);
        Pit pit = computable
                ? PitCalculator.calculate(test, new PitCalculator.Gravities(boulders, coarse, assumedMoisture), sheet)
                : null;
        evaluation.insert(test);
        evaluation.insert(new PitCase(test, pit, referenceSieve(), referenceCorrected()));
        ReadingFacts.insertGravity(
                "boulders.bulkGravity",
                test.boulders() == null ? null : test.boulders().bulkGravity().value(),
                evaluation);
        if (split) {
            evaluation.insert(new WeighedOversize(
                    requireNonNull(requireNonNull(oversize).wetMass()).percentOf(test.wetSoil())));
        }
        if (pit != null) {
            evaluation.insert(pit);
        }
        FieldDensity whole = pit == null ? null : pit.whole();
        if (!split) {
            return insertWhole(whole, null, evaluation, sheet);
        }
        OversizeFraction fraction = new OversizeFraction(
                oversize, sheet.quantities().get(OversizeCorrection.PERCENT.name()), coarse, assumedMoisture);
        return insertControlFraction(whole, pit == null ? null : pit.control(), fraction, evaluation, sheet);
    }

    @Override
    protected List<Setting> ownSettings() {
        return Setting.ofTare(test.soilTare(), test.wetSoil());
    }

    /** D5030 11.9: stones are weighed surface-dry, so that is the gravity which gives their volume. */
    private @Nullable Amount surfaceDry(@Nullable Gravity gravity) {
        return BulkGravities.resolve(gravity, BulkGravityCalculator.SURFACE_DRY_GRAVITY, context());
    }
}
