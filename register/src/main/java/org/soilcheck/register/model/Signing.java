package org.soilcheck.register.model;

import org.soilcheck.calc.form.Coded;

/** Where a lot stands with its signatures. */
public enum Signing implements Coded {
    UNSIGNED,
    /** One of the two has signed. */
    PART,
    SIGNED,
    /** It is still accepted, but on other results than those that were signed. */
    CHANGED,
    /** It was signed, and is no longer accepted. */
    REOPENED
}
