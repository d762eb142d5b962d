package org.soilcheck.rules.field;

/** What a field test's findings say of its K. The rules mark these, for its retests and for the lots around it. */
public enum Flaw {
    /** The test was not made as its standard says. */
    BREACH,
    /** A reading cannot be true. */
    UNBELIEVABLE,
    /** The soil may be poorer than the K that could be worked out. */
    UNCERTAIN
}
