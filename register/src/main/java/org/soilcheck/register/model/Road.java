package org.soilcheck.register.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Side;

/**
 * A stretch of the road, in metres, with the lots on it.
 *
 * @param layers the lowest first
 * @param start where the whole road's first lot starts, and {@code end} where its last ends
 */
public record Road(double from, double to, double start, double end, List<Row> layers) {
    /** One layer, on one side or on both. */
    public record Row(String layer, @Nullable Side side, List<Box> lots, List<Gap> gaps) {}

    /** A lot, and the lots beneath it that are not accepted although it has been tested. */
    public record Box(Listed lot, List<String> over) {}

    /** Ground between two lots of a layer that no lot covers. */
    public record Gap(double from, double to) {}
}
