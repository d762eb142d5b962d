package org.soilcheck.rules.internal.fact.field;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.general.Unread;

/**
 * A moisture window that a test's form states, where its lot has none.
 *
 * @param deviation its moisture less the optimum; null, like the moisture, if that is not known
 */
public record WindowOnForm(
        Unread window, @Nullable Amount moisture, @Nullable Amount deviation) {
    /** By how much the moisture is outside the window; null if that cannot be told. */
    public @Nullable Amount excess() {
        String[] parts = window.text().split(" ", 2);
        String[] ends = parts[0].split("\\.\\.", 2);
        Amount high = Amount.of(ends[ends.length - 1], Unit.PERCENT);
        Amount low = ends.length == 1 ? high.negate() : Amount.of(ends[0], Unit.PERCENT);
        if (parts.length == 1) {
            return beyond(deviation, low, high);
        }
        if (parts[1].equals("%")) {
            return beyond(moisture, low, high);
        }
        if (moisture == null || deviation == null) {
            return null;
        }
        BigDecimal optimum = moisture.minus(deviation).value();
        return beyond(
                moisture,
                Amount.percent(optimum.multiply(low.value())),
                Amount.percent(optimum.multiply(high.value())));
    }

    private static @Nullable Amount beyond(@Nullable Amount value, Amount low, Amount high) {
        return value == null ? null : Collections.max(List.of(low.minus(value), value.minus(high)));
    }
}
