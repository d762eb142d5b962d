package org.soilcheck.app.sheet;

import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** A file that cannot be read at all. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String rule;
    final transient Phrase reason;

    Refusal(String rule, Phrase reason) {
        this.rule = rule;
        this.reason = reason;
    }

    static Refusal tooLarge() {
        return new Refusal(
                Fault.LIMIT,
                Phrase.of("sheet.too-large")
                        .with("megabytes", SheetReader.MOST_MEGABYTES)
                        .with("room", Room.BYTES >> 20)
                        .with("columns", Grid.MOST_COLUMNS));
    }
}
