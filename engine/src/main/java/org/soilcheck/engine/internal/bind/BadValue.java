package org.soilcheck.engine.internal.bind;

import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** A value that cannot be read as its field's kind. The binder adds the field, and the value as it was written. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    private final String rule;
    private final transient Phrase reason;

    BadValue(String cause) {
        this(Fault.INVALID, Fault.cause(cause));
    }

    BadValue(String rule, Phrase reason) {
        super(rule, null, false, false);
        this.rule = rule;
        this.reason = reason;
    }

    public Fault at(String field, String written) {
        return new Fault(rule, field, reason.with("value", written));
    }
}
