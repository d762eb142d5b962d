package org.soilcheck.engine.internal.assess;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.internal.fact.field.CopyInLot;
import org.soilcheck.rules.internal.fact.field.ReadingChanges;

/**
 * A retest among the other tests of its location.
 *
 * @param unordered another retest of the same test, which is neither before nor after it
 */
public record RetestHistory(
        Place place,
        @Nullable Stretch lot,
        List<Earlier> earlier,
        List<CopyInLot> copies,
        @Nullable String unordered) {
    /**
     * An earlier test, readable or not.
     *
     * @param first the location began with it, and {@code direct} it is the one just before
     * @param changes null if it is sound, and so has nothing to mend
     */
    public record Earlier(
            String name,
            Result result,
            boolean first,
            boolean direct,
            Place place,
            @Nullable LocalDate date,
            @Nullable ReadingChanges changes) {}
}
