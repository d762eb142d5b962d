package org.soilcheck.rules.internal.fact.unconfined;

import org.soilcheck.calc.units.Amount;

/** The size that every particle of a specimen must be below. Only the DRL asserts this. */
public record ParticleBound(Amount size) {}
