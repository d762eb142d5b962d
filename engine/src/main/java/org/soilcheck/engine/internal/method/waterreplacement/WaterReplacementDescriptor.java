package org.soilcheck.engine.internal.method.waterreplacement;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.waterreplacement.WaterReplacement;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The water replacement test in a pit. */
@AutoService(TypeQuantities.class)
public final class WaterReplacementDescriptor extends FieldDescriptor<WaterReplacement> {
    public WaterReplacementDescriptor() {
        super(
                WaterReplacement.class,
                PitCalculator.QUANTITIES,
                List.of(PitCalculator.DRY_DENSITY, Moisture.CONTENT, PitCalculator.PIT_VOLUME),
                "waterreplacement");
    }

    @Override
    protected Assessment assessment(WaterReplacement record, RunContext context) {
        return new WaterReplacementAssessment(record, context);
    }
}
