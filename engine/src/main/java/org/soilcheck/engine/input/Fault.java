package org.soilcheck.engine.input;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;

/** One thing wrong with a record's input, under one of the {@code input} rules. */
public record Fault(String rule, @Nullable String field, Phrase cause) {

    /** A file, line or row cannot be parsed. */
    public static final String SYNTAX = "input.syntax";

    /** A required field is absent. */
    public static final String MISSING = "input.missing-field";

    /** A field that the type does not have. */
    public static final String UNKNOWN = "input.unknown-field";

    /** A value that is not of its field's kind. */
    public static final String INVALID = "input.invalid-value";

    /** A value that no test can give, or that contradicts another. */
    public static final String IMPOSSIBLE = "input.impossible";

    /** Two different records have one id. */
    public static final String DUPLICATE_ID = "input.duplicate-id";

    /** Records that rest on each other. */
    public static final String LOOP = "input.loop";

    /** Past one of the {@link InputLimits}. */
    public static final String LIMIT = "input.limit";

    /** A contract that cannot be used. */
    public static final String CONTRACT = "input.contract";

    /** Cells that were passed over, and may bear on the verdict. */
    public static final String UNREAD = "input.unread";

    /** The text {@code cause.<name>}. */
    public static Phrase cause(String name) {
        return Phrase.of("cause." + name);
    }
}
