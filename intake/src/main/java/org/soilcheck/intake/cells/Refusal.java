package org.soilcheck.intake.cells;

import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** A file that cannot be read at all. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;
    private final transient Phrase reason;

    Refusal(String rule, Phrase reason) {
        this.rule = rule;
        this.reason = reason;
    }

    public String rule() {
        return rule;
    }

    public Phrase reason() {
        return reason;
    }

    static Refusal tooLarge() {
        return new Refusal(
                Fault.LIMIT,
                Phrase.of("intake.too-large")
                        .with("megabytes", Grids.MOST_MEGABYTES)
                        .with("room", Room.BYTES >> 20)
                        .with("columns", Grid.MOST_COLUMNS));
    }
}
