package org.soilcheck.rules.sandcone;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;

/** A hole's volume, which is null without a usable calibration, and the largest particle of its soil. */
public record HoleSize(@Nullable Amount volume, @Nullable Amount size) implements Recurring {}
