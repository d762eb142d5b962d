package org.soilcheck.rules.internal.fact.sandcone;

import org.soilcheck.calc.units.Amount;

/** The sand's variation as the contract has it compared, and as each reading of T 191 1.2 would round it. */
public record SandVariation(Amount compared, Amount toTenth, Amount toWhole, Amount spread) {}
