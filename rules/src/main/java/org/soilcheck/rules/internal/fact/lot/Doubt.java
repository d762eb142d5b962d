package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.form.Coded;

/** Something in the run that may hide a test of this lot, or its terms. */
public record Doubt(Kind kind, String name) {

    /** Each kind has a sentence under {@code lot.tests-sound}. */
    public enum Kind implements Coded {
        UNPARSED,
        UNKNOWN_LOT,
        UNREADABLE_LOT_FIELD,

        CONTRACT,
        VERIFICATION
    }
}
