package org.soilcheck.engine.internal.method.shrinkage;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** The test of shrinkage factors. */
@AutoService(TypeQuantities.class)
public final class ShrinkageDescriptor extends TypeDescriptor<Shrinkage> {
    public ShrinkageDescriptor() {
        super(
                Shrinkage.class,
                ShrinkageFactors.QUANTITIES,
                List.of(ShrinkageFactors.LIMIT, ShrinkageFactors.RATIO),
                List.of("shrinkage"));
    }

    @Override
    public List<Derived> compared() {
        return headline();
    }

    @Override
    protected Assessment assessment(Shrinkage record, RunContext context) {
        return new ShrinkageAssessment(record);
    }
}
