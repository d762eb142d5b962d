package org.soilcheck.rules.plan;

import org.soilcheck.calc.form.Coded;

/** A way of testing that a plan considers, with the purposes that it serves. */
public enum Technique implements Coded {
    SAND_CONE,
    PIT_A,
    PIT_B,
    COMPACTION_A,
    COMPACTION_D,
    UNCONFINED;

    /** Whether a plan for that purpose considers it. */
    public boolean serves(Purpose purpose) {
        return switch (this) {
            case SAND_CONE, PIT_A -> purpose == Purpose.DENSITY || purpose == Purpose.ACCEPTANCE;
            case PIT_B -> purpose == Purpose.ACCEPTANCE;
            case COMPACTION_A, COMPACTION_D -> purpose == Purpose.COMPACTION || purpose == Purpose.ACCEPTANCE;
            case UNCONFINED -> purpose == Purpose.STRENGTH;
        };
    }
}
