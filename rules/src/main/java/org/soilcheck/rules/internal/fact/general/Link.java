package org.soilcheck.rules.internal.fact.general;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * One record naming another.
 *
 * @param id empty for one that is found and not relied on, so that the fact recurs
 * @param verdict of the record named, where this one rests on it and it is in the run
 * @param faults the rules that decided that verdict
 */
public record Link(
        String field,
        String id,
        State state,
        Reliance reliance,
        @Nullable Verdict verdict,
        String faults) implements Recurring {

    /** Whether the id leads to a record of the right type. */
    public enum State {
        FOUND,
        ABSENT,
        WRONG_TYPE,
        OTHER_LOT
    }

    /** How far this record's results depend on the other's. */
    public enum Reliance {
        NONE,
        SENSITIVITY_ONLY,
        FULL
    }

    @Override
    public void addTo(FactKey key) {
        key.add(field).add(id).add(state).add(reliance).add(verdict).add(faults);
    }
}
