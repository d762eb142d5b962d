package org.soilcheck.rules.internal.fact.field;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A field test that repeats no test of its lot. */
public record FirstTest() implements Recurring {

    @Override
    public void addTo(FactKey key) {}
}
