package org.soilcheck.engine.internal.method.sandcone;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.sandcone.Hole;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The sand cone test. */
@AutoService(TypeQuantities.class)
public final class SandConeDescriptor extends FieldDescriptor<SandCone> {
    public SandConeDescriptor() {
        super(SandCone.class, Hole.QUANTITIES, List.of(Hole.DRY_DENSITY, Moisture.CONTENT, Hole.VOLUME), "sandcone");
    }

    @Override
    protected Assessment assessment(SandCone record, RunContext context) {
        return new SandConeAssessment(record, context);
    }
}
