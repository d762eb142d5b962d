package org.soilcheck.intake.internal.cells;

import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** A file that cannot be read at all. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;
    private final transient Phrase reason;

    UnreadableFile(String rule, Phrase reason) {
        this.rule = rule;
        this.reason = reason;
    }

    public String rule() {
        return rule;
    }

    public Phrase reason() {
        return reason;
    }

    static UnreadableFile tooLarge() {
        return new UnreadableFile(
                Fault.LIMIT,
                Phrase.of("intake.too-large")
                        .with("megabytes", Grids.MOST_MEGABYTES)
                        .with("room", MemoryBudget.BYTES >> 20)
                        .with("columns", Grid.MOST_COLUMNS));
    }
}
