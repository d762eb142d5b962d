package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/**
 * The chance that two honest parties' means would be so far apart.
 *
 * @param difference the contractor's less the engineer's
 */
public record Means(Amount probability, Amount significance, Amount difference, boolean pooled) {}
