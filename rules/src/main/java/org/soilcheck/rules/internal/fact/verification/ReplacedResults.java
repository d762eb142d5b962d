package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/**
 * The engineer's results that only the contractor's retests supersede.
 *
 * @param probability that of the pooled t test with them put back
 */
public record ReplacedResults(
        String tests, Amount engineer, Amount contractor, Amount probability, Amount significance) {}
