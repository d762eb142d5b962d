package org.soilcheck.rules.internal.fact.field;

import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The laboratory's own K and moisture deviation against the test's limits, beside ours. */
public record LabResult(FieldResult theirs, FieldResult ours) implements Recurring {
    public LabResult {
        theirs = theirs.judged();
        ours = ours.judged();
    }

    @Override
    public void addTo(FactKey key) {
        theirs.addTo(key);
        ours.addTo(key);
    }
}
