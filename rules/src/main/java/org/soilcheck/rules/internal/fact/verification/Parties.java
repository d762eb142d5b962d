package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/**
 * At how many locations each party has a result.
 *
 * @param requirements how many different limits of K those results are under
 */
public record Parties(Amount contractor, Amount engineer, int requirements) {}
