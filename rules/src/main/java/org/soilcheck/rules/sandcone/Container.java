package org.soilcheck.rules.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;

/** The calibration's container, in % of the hole; null where either is not known. */
public record Container(@Nullable Amount share) implements Recurring {}
