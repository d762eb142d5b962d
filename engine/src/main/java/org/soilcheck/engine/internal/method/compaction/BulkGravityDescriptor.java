package org.soilcheck.engine.internal.method.compaction;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.gravity.BulkGravity;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The bulk gravity of oversize particles. */
@AutoService(TypeQuantities.class)
public final class BulkGravityDescriptor extends TypeDescriptor<BulkGravity> {
    public BulkGravityDescriptor() {
        super(
                BulkGravity.class,
                BulkGravityCalculator.QUANTITIES,
                List.of(BulkGravityCalculator.BULK_GRAVITY),
                List.of("gravity"));
    }

    @Override
    public List<Derived> compared() {
        return headline();
    }

    @Override
    protected Assessment assessment(BulkGravity record, RunContext context) {
        return new BulkGravityAssessment(record);
    }
}
