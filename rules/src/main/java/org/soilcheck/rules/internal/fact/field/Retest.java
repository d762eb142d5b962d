package org.soilcheck.rules.internal.fact.field;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Flaw;

/**
 * A test beside an earlier one of its location.
 *
 * @param first the earlier is the one with which the location began, and {@code direct} the one just before this
 * @param sound whether the earlier is, and {@code flaws} and {@code old} are the earlier's too
 * @param changes null if the earlier is sound
 * @param within the contract's distance for a retest, if it sets one
 * @param unreadChainage this test's, where it cannot be read and the earlier's can
 * @param elsewhere it is in another layer than the earlier or its lot, or on the other side from its lot
 * @param onOldReference this test against the earlier's reference, where that was another
 */
public record Retest(
        String earlier,
        boolean first,
        boolean direct,
        boolean sound,
        Set<Flaw> flaws,
        FieldResult old,
        @Nullable ReadingChanges changes,
        @Nullable Amount daysAfter,
        @Nullable Amount distance,
        @Nullable Amount within,
        @Nullable String unreadChainage,
        boolean elsewhere,
        FieldResult now,
        @Nullable FieldResult onOldReference) {}
