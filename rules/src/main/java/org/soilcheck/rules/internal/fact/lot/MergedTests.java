package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.form.Coded;

/** Two tests that are one location though neither repeats the other. */
public record MergedTests(String test, String other, Cause cause) {
    /** What they have in common. */
    public enum Cause implements Coded {
        SAME_POINT,
        SAME_WEIGHINGS
    }
}
