package org.soilcheck.engine.internal.bind;

import static java.util.Objects.requireNonNullElse;

import org.soilcheck.rules.finding.Phrase;

/** A fault of the program itself, which costs one record its verdict and leaves the others alone. */
public final class InternalFault {
    public static final String RULE = "internal.fault";

    private InternalFault() {}

    public static Phrase describe(Throwable fault) {
        return Phrase.of("internal.fault.message")
                .with("fault", String.valueOf(requireNonNullElse(fault.getCause(), fault)));
    }
}
