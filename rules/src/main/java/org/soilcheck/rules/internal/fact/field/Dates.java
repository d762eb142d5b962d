package org.soilcheck.rules.internal.fact.field;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** Days from a test's calibration, and from the test that it repeats, to the test; null where a date is not known. */
public record Dates(
        @Nullable Amount sinceCalibration,
        @Nullable Amount sinceOriginal,
        @Nullable Amount allowed) implements Recurring {
    public static final Amount SAME_DAY = Amount.of("0", Unit.DAY);

    /** Null unless both dates are known. */
    public static @Nullable Amount between(@Nullable LocalDate earlier, @Nullable LocalDate later) {
        return earlier == null || later == null
                ? null
                : new Amount(BigDecimal.valueOf(ChronoUnit.DAYS.between(earlier, later)), Unit.DAY);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(sinceCalibration).add(sinceOriginal).add(allowed);
    }
}
