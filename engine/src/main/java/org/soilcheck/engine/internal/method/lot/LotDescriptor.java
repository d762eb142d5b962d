package org.soilcheck.engine.internal.method.lot;

import com.google.auto.service.AutoService;
import java.util.List;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** A lot. */
@AutoService(TypeQuantities.class)
public final class LotDescriptor extends TypeDescriptor<Lot> {
    public LotDescriptor() {
        super(
                Lot.class,
                LotStatistics.QUANTITIES,
                List.of(
                        LotStatistics.TEST_COUNT,
                        LotStatistics.MEAN,
                        LotStatistics.LOWEST,
                        LotStatistics.MEAN_DENSITY,
                        LotStatistics.LOWEST_DENSITY,
                        LotStatistics.PWL,
                        LotStatistics.PAY_FACTOR),
                List.of("lot"));
    }

    @Override
    protected Assessment assessment(Lot record, RunContext context) {
        return new LotAssessment(record, context);
    }
}
