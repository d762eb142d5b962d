package org.soilcheck.rules.internal.fact.plan;

import org.soilcheck.calc.units.Amount;

/** The least diameter of a compression specimen, and whether the specimen must exceed it. */
public record Diameter(Amount least, boolean exclusive) {
    public Amount height(Amount ratio) {
        return new Amount(least.value().multiply(ratio.value()), least.unit()).rounded(1);
    }
}
