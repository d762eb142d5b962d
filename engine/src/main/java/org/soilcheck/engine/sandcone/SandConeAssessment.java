package org.soilcheck.engine.sandcone;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.sandcone.Hole;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.field.FieldAssessment;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.sandcone.Apparatus;
import org.soilcheck.rules.sandcone.Drying;
import org.soilcheck.rules.sandcone.HoleSize;
import org.soilcheck.rules.sandcone.MoistureSample;
import org.soilcheck.rules.sandcone.NamedStandard;
import org.soilcheck.specs.Editions;

/** A sand cone test before the rules. */
public final class SandConeAssessment extends FieldAssessment {
    private final SandCone test;

    public SandConeAssessment(SandCone test, Dossier dossier) {
        super(test, dossier, Editions.T_191, List.of());
        this.test = test;
    }

    @Override
    public Detail present(Hearing hearing, Worksheet sheet) {
        Result result = dossier().result(test.calibration(), SandCalibration.class);
        SandCalibration calibration = result == null
                ? null
                : (SandCalibration) requireNonNull(result.worked()).record();
        Amount density = result == null ? test.sandDensity() : unrounded(result, CalibratedSand.SAND_DENSITY);
        Amount cone = result == null ? test.coneCorrection() : unrounded(result, CalibratedSand.CONE_CORRECTION);
        if (density != null && test.coneVolume() != null) {
            cone = Hole.sandInCone(test.coneVolume(), density, sheet);
        }
        Hole hole = density == null || cone == null ? null : Hole.of(test, density, cone, sheet);
        hearing.present(new HoleSize(hole == null ? null : hole.volume(), test.maxParticleSize()));
        hearing.present(new MoistureSample(test.moistureSample(), test.maxParticleSize()));
        hearing.present(new Apparatus(test.apparatus(), calibration == null ? null : calibration.apparatus()));
        if (test.standard() != null) {
            hearing.present(new NamedStandard(test.standard()));
        }
        hearing.present(new Drying(test.site().moistureMethod(), test.moistureCorrected()));
        return presentWhole(
                hole == null ? null : hole.density(),
                calibration == null ? null : calibration.header().date(),
                hearing,
                sheet);
    }

    private static Amount unrounded(Result calibration, Derived quantity) {
        return requireNonNull(calibration.quantities().get(quantity.name())).unrounded();
    }
}
