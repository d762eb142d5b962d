package org.soilcheck.rules.compaction;

import org.soilcheck.calc.units.Amount;

/** How many points are wetter than the optimum. */
public record WetSide(Amount points) {}
