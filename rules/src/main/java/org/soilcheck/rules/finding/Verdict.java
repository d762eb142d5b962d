package org.soilcheck.rules.finding;

import org.soilcheck.calc.form.Coded;

/** The answer for one record. The first that applies is given. */
public enum Verdict implements Coded {
    UNREADABLE,
    NONCONFORMING,
    INCOMPLETE,
    REJECTED,
    ACCEPTED,
    CONFORMING;

    private final String key = "verdict." + code();

    /** Whether the test itself can be trusted, whatever it says of the soil. */
    public boolean isSound() {
        return this == REJECTED || this == ACCEPTED || this == CONFORMING;
    }

    /** Its name for people. */
    public Phrase label() {
        return Phrase.of(key);
    }
}
