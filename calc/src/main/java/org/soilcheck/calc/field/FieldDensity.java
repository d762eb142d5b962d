package org.soilcheck.calc.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.working.Quantity;

/** A dry density in place, and the moisture of the same material, where that is known. */
public record FieldDensity(Quantity dryDensity, @Nullable Quantity moisture) {}
