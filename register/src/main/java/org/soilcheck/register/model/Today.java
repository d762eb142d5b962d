package org.soilcheck.register.model;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * What waits to be done.
 *
 * @param held the lots that wait for something else than tests
 * @param changes each with the event that brought it
 */
public record Today(
        Listing toSign,
        Listing reopened,
        Listing rework,
        Listing testsOwed,
        Listing held,
        List<History.Step> changes,
        List<UnreadInput> unread,
        List<Lapse> calibrations) {

    /** Whether nothing waits. */
    public boolean hasNothing() {
        return Stream.of(
                        toSign.records(),
                        reopened.records(),
                        rework.records(),
                        testsOwed.records(),
                        held.records(),
                        changes,
                        unread,
                        calibrations)
                .allMatch(List::isEmpty);
    }

    /** A sand calibration, and the last day on which it holds. */
    public record Lapse(String id, LocalDate lastDay) {}
}
