package org.soilcheck.rules.plan;

import org.soilcheck.calc.form.Coded;

/** What a test is wanted for. */
public enum Purpose implements Coded {
    /** The density in place, with no K. */
    DENSITY,
    /** K in the field, which also needs a laboratory reference. */
    ACCEPTANCE,
    /** The laboratory's peak and optimum. */
    COMPACTION,
    STRENGTH
}
