package org.soilcheck.rules.shrinkage;

import org.soilcheck.calc.units.Amount;

/** A pat's shrinkage ratio. */
public record Ratio(Amount value) {}
