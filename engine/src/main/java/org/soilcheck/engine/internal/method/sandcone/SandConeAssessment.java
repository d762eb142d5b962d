package org.soilcheck.engine.internal.method.sandcone;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.sandcone.Hole;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldAssessment;
import org.soilcheck.engine.internal.method.field.ValueOrigins;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.internal.fact.field.Origin;
import org.soilcheck.rules.internal.fact.readings.SandDensity;
import org.soilcheck.rules.internal.fact.sandcone.Apparatus;
import org.soilcheck.rules.internal.fact.sandcone.Container;
import org.soilcheck.rules.internal.fact.sandcone.Drying;
import org.soilcheck.rules.internal.fact.sandcone.HoleSize;
import org.soilcheck.rules.internal.fact.sandcone.MoistureSample;
import org.soilcheck.rules.internal.fact.sandcone.NamedStandard;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a sand cone test. */
final class SandConeAssessment extends FieldAssessment {
    private final SandCone test;
    private final @Nullable Result calibrated;
    private final @Nullable Amount sandDensity;
    private final @Nullable Amount givenCone;

    SandConeAssessment(SandCone test, RunContext context) {
        super(test, context, Editions.T_191, List.of());
        this.test = test;
        calibrated = context.result(test.calibration(), SandCalibration.class);
        sandDensity = calibrated == null ? test.sandDensity() : unrounded(calibrated, CalibratedSand.SAND_DENSITY);
        givenCone = calibrated == null ? test.coneCorrection() : unrounded(calibrated, CalibratedSand.CONE_CORRECTION);
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {

        SandCalibration calibration = calibrated == null
                ? null
                : (SandCalibration) requireNonNull(calibrated.worked()).record();
        Amount cone = sandDensity == null || test.coneVolume() == null
                ? givenCone
                : Hole.sandInCone(test.coneVolume(), sandDensity, sheet);
        Hole hole = sandDensity == null || cone == null ? null : Hole.of(test, sandDensity, cone, sheet);
        evaluation.insert(new HoleSize(hole == null ? null : hole.volume(), test.maxParticleSize()));
        evaluation.insert(new MoistureSample(test.moistureSample(), test.maxParticleSize()));
        evaluation.insert(new Apparatus(test.apparatus(), calibration == null ? null : calibration.apparatus()));
        if (calibration != null && hole != null) {
            evaluation.insert(new Container(
                    calibration.containerVolume().percentOf(hole.volume()).rounded(0)));
        }
        if (test.sandDensity() != null) {
            evaluation.insert(new SandDensity("sandDensity", test.sandDensity()));
            evaluation.insert(
                    ValueOrigins.typed(Origin.Value.CALIBRATION, context().contract()));
        } else if (calibrated != null) {
            evaluation.insert(ValueOrigins.recorded(
                    Origin.Value.CALIBRATION, calibrated, context().contract()));
        }
        if (test.standard() != null) {
            evaluation.insert(new NamedStandard(test.standard()));
        }
        evaluation.insert(new Drying(test.site().moistureMethod(), test.moistureCorrected()));
        return insertWhole(
                hole == null ? null : hole.density(),
                calibration == null ? null : calibration.header().date(),
                evaluation,
                sheet);
    }

    @Override
    protected List<Setting> ownSettings() {
        List<Setting> settings = new ArrayList<>(Setting.ofTare(test.soilTare(), test.wetSoil()));
        Amount poured = test.sandBefore().minus(test.sandAfter());
        settings.add(new Setting(
                Setting.Kind.SAND,
                requireNonNull(calibrated == null ? sandDensity : calibrated.amount(CalibratedSand.SAND_DENSITY)),
                poured,
                calibrated == null));
        if (givenCone != null) {
            settings.add(new Setting(Setting.Kind.CONE, givenCone, poured, calibrated == null));
        }
        return settings;
    }

    private static Amount unrounded(Result calibration, Derived quantity) {
        return requireNonNull(calibration.quantities().get(quantity.name())).unrounded();
    }
}
