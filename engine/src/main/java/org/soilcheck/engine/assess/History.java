package org.soilcheck.engine.assess;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.field.Changes;

/**
 * A retest among the other tests of its location.
 *
 * @param copyInLot another test of the lot with its weighings
 * @param unordered another retest of the same test, which is neither before nor after it
 */
public record History(
        Place place,
        List<Earlier> earlier,
        @Nullable String copyInLot,
        @Nullable String unordered) {
    /**
     * An earlier test, readable or not.
     *
     * @param direct it is the one just before
     */
    public record Earlier(
            String name,
            Result result,
            boolean direct,
            Place place,
            @Nullable LocalDate date,
            Changes changes) {}
}
