package org.soilcheck.rules.sandcone;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;

/** The calibration's container, in % of the hole. */
public record Container(Amount share) implements Recurring {}
