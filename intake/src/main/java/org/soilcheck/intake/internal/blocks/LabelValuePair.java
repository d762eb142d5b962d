package org.soilcheck.intake.internal.blocks;

import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;

/**
 * A label and its value.
 *
 * @param spot the label's
 * @param inText it was found in running text, and so counts for less than a cell of its own
 */
public record LabelValuePair(Heading heading, int spot, CellValue value, boolean inText) {
    /** A figure with no label goes by its address. */
    static LabelValuePair unlabelled(CellValue value) {
        return new LabelValuePair(Heading.of(Grid.address(value.spot())), value.spot(), value, false);
    }
}
