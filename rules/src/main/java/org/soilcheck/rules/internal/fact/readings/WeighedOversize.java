package org.soilcheck.rules.internal.fact.readings;

import org.soilcheck.calc.units.Amount;

/** The oversize's mass, in % of the mass that it was weighed beside. */
public record WeighedOversize(Amount share) {}
