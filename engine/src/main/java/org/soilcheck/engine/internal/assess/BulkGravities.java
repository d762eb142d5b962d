package org.soilcheck.engine.internal.assess;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.gravity.BulkGravity;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.result.Result;

/** Finds the bulk gravity that a record gives or names. */
public final class BulkGravities {
    private BulkGravities() {}

    /** The number given, or that quantity of the test named; null if neither is to be had. */
    public static @Nullable Amount resolve(@Nullable Gravity gravity, Derived quantity, RunContext context) {
        if (gravity == null || gravity.value() != null) {
            return gravity == null ? null : gravity.value();
        }
        Result test = context.result(gravity.id(), BulkGravity.class);
        return test == null ? null : test.amount(quantity);
    }
}
