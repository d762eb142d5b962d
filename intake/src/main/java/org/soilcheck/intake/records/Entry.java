package org.soilcheck.intake.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.blocks.Value;
import org.soilcheck.intake.cells.Cell;
import org.soilcheck.intake.cells.NumberFormat;
import org.soilcheck.rules.finding.Phrase;

/**
 * One value on its way into a record.
 *
 * @param text as the record will have it, with its unit
 * @param fault why it cannot be used; null if it can
 */
record Entry(
        String text, Value from, Series series, @Nullable Phrase fault) {
    Entry saying(String other) {
        return new Entry(other, from, series, fault);
    }

    Entry refused(String cause) {
        return new Entry("", from, series, Phrase.of(cause).with("value", from.text()));
    }

    Optional<Figure> figure() {
        return Figure.of(new Cell(text, Cell.Kind.EXACT, NumberFormat.GENERAL, ""), null)
                .filter(any -> fault == null);
    }

    /** A degree of compaction, whether it was written as 0.95 or as 95; 0 if it is no figure. */
    double percent() {
        return figure().map(Figure::number)
                .map(number -> number < 2 ? 100 * number : number)
                .orElse(0.0);
    }
}
