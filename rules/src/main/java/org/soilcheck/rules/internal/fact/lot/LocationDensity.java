package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.units.Amount;

/** A location at which a dry density is required: its lowest that is not superseded, the test that gave it, and the limit there. */
public record LocationDensity(String test, Amount density, Amount limit) {}
