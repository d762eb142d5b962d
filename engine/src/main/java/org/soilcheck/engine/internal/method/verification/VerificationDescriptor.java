package org.soilcheck.engine.internal.method.verification;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.verification.TwoSamples;
import org.soilcheck.calc.verification.Verification;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The contractor's results against the engineer's. */
@AutoService(TypeQuantities.class)
public final class VerificationDescriptor extends TypeDescriptor<Verification> {
    public VerificationDescriptor() {
        super(
                Verification.class,
                TwoSamples.QUANTITIES,
                List.of(
                        TwoSamples.CONTRACTOR_MEAN,
                        TwoSamples.ENGINEER_MEAN,
                        TwoSamples.F_RATIO,
                        TwoSamples.T_STATISTIC),
                List.of("verification"));
    }

    @Override
    protected Assessment assessment(Verification record, RunContext context) {
        return new VerificationAssessment(record, context);
    }
}
