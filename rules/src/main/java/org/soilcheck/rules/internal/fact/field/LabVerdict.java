package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The laboratory's own pass or fail, beside what ours rests on. */
public record LabVerdict(@Nullable Boolean passed, @Nullable Acceptance ours) implements Recurring {
    public static final LabVerdict NONE = new LabVerdict(null, null);

    @Override
    public void addTo(FactKey key) {
        key.add(passed).add(ours != null);
        if (ours != null) {
            ours.addTo(key);
        }
    }
}
