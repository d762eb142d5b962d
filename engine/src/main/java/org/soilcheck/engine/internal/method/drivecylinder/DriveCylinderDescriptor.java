package org.soilcheck.engine.internal.method.drivecylinder;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.drivecylinder.Core;
import org.soilcheck.calc.drivecylinder.DriveCylinder;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The drive cylinder test. */
@AutoService(TypeQuantities.class)
public final class DriveCylinderDescriptor extends FieldDescriptor<DriveCylinder> {
    public DriveCylinderDescriptor() {
        super(DriveCylinder.class, Core.QUANTITIES, List.of(Core.DRY_DENSITY, Moisture.CONTENT), "drivecylinder");
    }

    @Override
    protected Assessment assessment(DriveCylinder record, RunContext context) {
        return new DriveCylinderAssessment(record, context);
    }
}
