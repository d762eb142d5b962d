package org.soilcheck.rules.internal.fact.shrinkage;

import org.soilcheck.calc.units.Amount;

/** A pat's shrinkage ratio. */
public record Ratio(Amount value) {}
