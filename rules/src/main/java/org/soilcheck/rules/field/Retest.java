package org.soilcheck.rules.field;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A test beside an earlier one of its location.
 *
 * @param direct the earlier is the one just before it
 * @param sound whether the earlier is, and {@code flaws} and {@code old} are the earlier's too
 * @param within the contract's distance for a retest, if it sets one
 * @param onOldReference this test against the earlier's reference, where that was another
 */
public record Retest(
        String earlier,
        boolean direct,
        boolean sound,
        Set<Flaw> flaws,
        FieldResult old,
        Changes changes,
        @Nullable Amount daysAfter,
        @Nullable Amount distance,
        @Nullable Amount within,
        boolean otherLayer,
        FieldResult now,
        @Nullable FieldResult onOldReference) {}
