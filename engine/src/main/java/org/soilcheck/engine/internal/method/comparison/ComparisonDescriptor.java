package org.soilcheck.engine.internal.method.comparison;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.comparison.Comparison;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** Two tests of one material. Their differences are named after their own quantities. */
@AutoService(TypeQuantities.class)
public final class ComparisonDescriptor extends TypeDescriptor<Comparison> {
    public ComparisonDescriptor() {
        super(Comparison.class, List.of(), List.of(), List.of("comparison"));
    }

    @Override
    protected Assessment assessment(Comparison record, RunContext context) {
        return new ComparisonAssessment(record, context);
    }
}
