package org.soilcheck.rules.internal.fact.unconfined;

import org.soilcheck.calc.units.Amount;

/** A remoulded specimen's moisture beside that of the undisturbed one. */
public record Remoulding(Amount moisture, Amount original) {
    public Amount gap() {
        return moisture.minus(original).abs();
    }
}
