package org.soilcheck.rules.internal.fact.compaction;

import org.soilcheck.calc.units.Amount;

/** How many points are wetter than the optimum. */
public record WetSide(Amount points) {}
