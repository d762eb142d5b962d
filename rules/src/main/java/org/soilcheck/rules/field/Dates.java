package org.soilcheck.rules.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Recurring;

/** Days from a test's calibration, and from its original, to the test; null where a date is not known. */
public record Dates(
        @Nullable Amount sinceCalibration,
        @Nullable Amount sinceOriginal,
        @Nullable Amount allowed) implements Recurring {
    public static final Amount SAME_DAY = Amount.of("0", Unit.DAY);
}
