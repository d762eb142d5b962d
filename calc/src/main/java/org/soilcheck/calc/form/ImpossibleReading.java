package org.soilcheck.calc.form;

import org.soilcheck.calc.working.Term;

/** Readings that only the arithmetic shows to be impossible, such as less sand used than the cone holds. */
public final class ImpossibleReading extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    private ImpossibleReading(String field, String reason) {
        super(field + ": " + reason, null, false, false);
        this.field = field;
        this.reason = reason;
    }

    /** The term itself, which must be above zero. */
    public static Term unlessPositive(Term term, String field, String reason) {
        if (term.value().signum() <= 0) {
            throw new ImpossibleReading(field, reason);
        }
        return term;
    }

    public String field() {
        return field;
    }

    /** The key of the text that says what is wrong. */
    public String reason() {
        return reason;
    }
}
