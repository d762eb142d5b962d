package org.soilcheck.engine.internal.method.givendensity;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** A density from a gauge, or from a summary sheet. */
@AutoService(TypeQuantities.class)
public final class GivenDensityDescriptor extends FieldDescriptor<GivenDensity> {
    public GivenDensityDescriptor() {
        super(
                GivenDensity.class,
                GivenDensity.QUANTITIES,
                List.of(GivenDensity.DRY_DENSITY, Moisture.CONTENT),
                "givendensity");
    }

    @Override
    protected Assessment assessment(GivenDensity record, RunContext context) {
        return new GivenDensityAssessment(record, context);
    }
}
