package org.soilcheck.rules.readings;

import org.soilcheck.calc.units.Amount;

/** The oversize's mass, in % of the mass that it was weighed beside. */
public record WeighedStones(Amount share) {}
