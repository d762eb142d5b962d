package org.soilcheck.register.model;

import org.soilcheck.calc.form.Coded;

/** What a user may do. Each role may do what those before it may, but for signing. */
public enum Role implements Coded {
    VIEWER,
    /** Adds files, and signs as the contractor. */
    SUBMITTER,
    /** Decides, waives, and signs as the supervisor. */
    ENGINEER
}
