package org.soilcheck.engine.input;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;

/** One thing wrong with a record's input, under one of the {@code input} rules. */
public record Fault(String rule, @Nullable String field, Phrase cause) {
    public static final String SYNTAX = "input.syntax";
    public static final String MISSING = "input.missing-field";
    public static final String UNKNOWN = "input.unknown-field";
    public static final String INVALID = "input.invalid-value";
    public static final String IMPOSSIBLE = "input.impossible";
    public static final String DUPLICATE_ID = "input.duplicate-id";
    public static final String LOOP = "input.loop";
    public static final String LIMIT = "input.limit";
    public static final String CONTRACT = "input.contract";
    public static final String UNREAD = "input.unread";

    /** The text {@code cause.<name>}. */
    public static Phrase cause(String name) {
        return Phrase.of("cause." + name);
    }
}
