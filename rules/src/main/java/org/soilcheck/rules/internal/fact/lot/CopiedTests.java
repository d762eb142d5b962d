package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.units.Amount;

/** How many of the lot's tests have the weighings and the moisture of tests of another lot. */
public record CopiedTests(String lot, Amount count) {}
