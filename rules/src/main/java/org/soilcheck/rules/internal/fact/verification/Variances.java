package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/** The chance that two honest parties' variances would be so far apart. */
public record Variances(Amount probability, Amount significance, Amount contractor, Amount engineer) {}
