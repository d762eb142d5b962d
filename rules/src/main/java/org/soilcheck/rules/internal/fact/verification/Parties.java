package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/**
 * How many results each party has that count, are sound and give a K.
 *
 * @param requirements how many different limits of K those results are under
 */
public record Parties(Amount contractor, Amount engineer, int requirements) {}
