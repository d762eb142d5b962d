package org.soilcheck.engine.internal.method.compaction;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The laboratory compaction (Proctor) test. */
@AutoService(TypeQuantities.class)
public final class CompactionDescriptor extends TypeDescriptor<Compaction> {
    public CompactionDescriptor() {
        super(
                Compaction.class,
                CompactionCalculator.QUANTITIES,
                List.of(
                        CompactionCalculator.MAX_DRY_DENSITY,
                        CompactionCalculator.OPTIMUM_MOISTURE,
                        CompactionCalculator.CORRECTED_MAX_DRY_DENSITY,
                        CompactionCalculator.CORRECTED_OPTIMUM_MOISTURE),
                List.of("compaction", "oversize", "physics"));
    }

    @Override
    public List<Derived> compared() {
        return List.of(CompactionCalculator.MAX_DRY_DENSITY, CompactionCalculator.OPTIMUM_MOISTURE);
    }

    @Override
    protected Assessment assessment(Compaction record, RunContext context) {
        return new CompactionAssessment(record, context);
    }

    @Override
    protected List<Fault> faults(Compaction record) {
        return MethodInEdition.of(record.standard(), record.method()).faults("method", true);
    }
}
