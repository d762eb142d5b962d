package org.soilcheck.rules.finding;

/** What a rule found, gravest first. */
public enum Outcome {
    FAIL,
    /** The verdict needs something that was not submitted. */
    MISSING,
    /** A recommendation is not met, or something looks odd; the verdict stands. */
    WARN,
    PASS,
    /** An optional reading is absent, or another finding made the check pointless. */
    NOT_CHECKED,
    NOT_APPLICABLE;

    /** Whether the engineer needs to be told of it. */
    public boolean isRaised() {
        return decides() || this == WARN;
    }

    /** Whether it comes before another. */
    @SuppressWarnings("EnumOrdinal") // The order is the enum's meaning.
    public boolean isGraverThan(Outcome other) {
        return ordinal() < other.ordinal();
    }

    /** Whether it keeps a record from passing. */
    public boolean decides() {
        return this == FAIL || this == MISSING;
    }
}
