package org.soilcheck.rules.internal.fact.unconfined;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** A specimen's strength beside the least that is asked of it, once the test's soundness is known. */
public record RequiredStrength(
        boolean sound, Amount strength, @Nullable Amount least) {}
