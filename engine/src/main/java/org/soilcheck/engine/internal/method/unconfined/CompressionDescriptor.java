package org.soilcheck.engine.internal.method.unconfined;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The unconfined compression test. */
@AutoService(TypeQuantities.class)
public final class CompressionDescriptor extends TypeDescriptor<UnconfinedCompression> {
    public CompressionDescriptor() {
        super(
                UnconfinedCompression.class,
                CompressionCalculator.QUANTITIES,
                List.of(
                        CompressionCalculator.STRENGTH,
                        CompressionCalculator.STRAIN_AT_FAILURE,
                        CompressionCalculator.SENSITIVITY),
                List.of("unconfined", "physics"));
    }

    @Override
    public List<Derived> compared() {
        return List.of(CompressionCalculator.STRENGTH, CompressionCalculator.STRAIN_AT_FAILURE);
    }

    @Override
    protected Assessment assessment(UnconfinedCompression record, RunContext context) {
        return new CompressionAssessment(record, context);
    }
}
