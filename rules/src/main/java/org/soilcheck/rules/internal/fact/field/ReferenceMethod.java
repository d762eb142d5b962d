package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * The compaction that the lot's terms ask for, and that which the reference had. Methods go by the names that alike ones share.
 *
 * @param requiredEffort where the terms ask for any method of one effort
 * @param used null if it is not known, and {@code usedName} as a finding calls it
 * @param disowned the reference's own apparatus contradicts the method that it names
 */
public record ReferenceMethod(
        @Nullable String required,
        @Nullable String requiredEffort,
        @Nullable String used,
        @Nullable String usedEffort,
        @Nullable String usedName,
        boolean disowned,
        boolean referenceUsable)
        implements Recurring {

    /** The method, or else the effort; null if neither is asked for. */
    public @Nullable String wanted() {
        return required != null ? required : requiredEffort;
    }

    /** Of the reference, whichever of the two is asked for. */
    public @Nullable String given() {
        return required != null ? used : usedEffort;
    }

    @Override
    public void addTo(FactKey key) {
        key.add(required)
                .add(requiredEffort)
                .add(used)
                .add(usedEffort)
                .add(usedName)
                .add(disowned)
                .add(referenceUsable);
    }
}
