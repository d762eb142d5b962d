package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.units.Amount;

/** The least K that one of the lot's tests states for itself. */
public record OwnLimit(String test, Amount limit) {}
