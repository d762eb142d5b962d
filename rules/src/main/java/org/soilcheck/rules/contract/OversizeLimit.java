package org.soilcheck.rules.contract;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;

/** The share of oversize that a contract would allow. */
public record OversizeLimit(Amount wanted) implements Recurring {}
