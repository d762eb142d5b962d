package org.soilcheck.rules.unconfined;

import org.soilcheck.calc.units.Amount;

/** The size that every particle of a specimen must be below. Only the DRL asserts this. */
public record ParticleBound(Amount size) {}
