package org.soilcheck.engine.internal.method.sandcone;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The calibration of a sand cone and its sand. */
@AutoService(TypeQuantities.class)
public final class SandCalibrationDescriptor extends TypeDescriptor<SandCalibration> {
    public SandCalibrationDescriptor() {
        super(
                SandCalibration.class,
                CalibratedSand.QUANTITIES,
                List.of(CalibratedSand.SAND_DENSITY, CalibratedSand.SAND_VARIATION),
                List.of("sandcalibration"));
    }

    @Override
    protected Assessment assessment(SandCalibration record, RunContext context) {
        return new SandCalibrationAssessment(record, context);
    }
}
