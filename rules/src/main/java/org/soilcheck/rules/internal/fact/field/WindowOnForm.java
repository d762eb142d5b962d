package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.general.Unread;

/**
 * A moisture window that a test's form states, where its lot has none.
 *
 * @param deviation its moisture less the optimum; null if that is not known
 */
public record WindowOnForm(Unread window, @Nullable Amount deviation) {

    /** By how much the moisture is further from the optimum than the window allows. */
    public @Nullable Amount excess() {
        return deviation == null ? null : deviation.abs().minus(Amount.of(window.text(), Unit.PERCENT));
    }
}
