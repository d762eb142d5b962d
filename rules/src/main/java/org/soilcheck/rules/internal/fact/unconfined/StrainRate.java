package org.soilcheck.rules.internal.fact.unconfined;

import org.soilcheck.calc.units.Amount;

/** A rate of strain; {@code part} is empty for the record's own, or names the one that its times give beside it. */
public record StrainRate(String part, Amount rate) {}
