package org.soilcheck.rules.internal.fact.verification;

import org.soilcheck.calc.units.Amount;

/** The engineer's tests that have all the readings of one of the contractor's: how many, and the first of them. */
public record SharedReadings(Amount count, String test) {}
