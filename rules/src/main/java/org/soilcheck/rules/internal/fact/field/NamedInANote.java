package org.soilcheck.rules.internal.fact.field;

import org.soilcheck.rules.internal.fact.general.UnreadName;

/** A note on a field test's form that names that test, beside the test's result. */
public record NamedInANote(UnreadName note, Acceptance ours) {
    /** Whether the test has both a K and a requirement. */
    public boolean compared() {
        return ours.degree() != null && ours.minCompaction() != null;
    }
}
