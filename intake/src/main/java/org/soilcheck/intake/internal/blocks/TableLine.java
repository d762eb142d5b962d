package org.soilcheck.intake.internal.blocks;

import org.soilcheck.intake.internal.meanings.Heading;

/**
 * A column of a table, or a row of one whose tests run across.
 *
 * @param spot that of its heading; if it has none, of its first value
 * @param index its column or row on the sheet
 */
public record TableLine(Heading heading, int spot, int index) {}
