package org.soilcheck.intake.blocks;

import org.soilcheck.intake.cells.Grid;
import org.soilcheck.intake.meanings.Heading;

/**
 * A label and its value.
 *
 * @param spot the label's
 * @param inText it was found in running text, and so counts for less than a cell of its own
 */
public record Pair(Heading heading, int spot, Value value, boolean inText) {
    /** A figure with no label goes by its address. */
    static Pair unlabelled(Value value) {
        return new Pair(Heading.of(Grid.address(value.spot())), value.spot(), value, false);
    }
}
