package org.soilcheck.calc.field;

import org.soilcheck.calc.working.Quantity;

/** A dry density in place, and the moisture of the same material. */
public record FieldDensity(Quantity dryDensity, Quantity moisture) {}
