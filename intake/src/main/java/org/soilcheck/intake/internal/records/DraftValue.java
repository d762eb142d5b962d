package org.soilcheck.intake.internal.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.NumberFormat;
import org.soilcheck.rules.finding.Phrase;

/**
 * One value on its way into a record.
 *
 * @param text as the record will have it, with its unit
 * @param fault why it cannot be used; null if it can
 */
record DraftValue(
        String text,
        CellValue from,
        Series series,
        @Nullable Phrase fault) {
    DraftValue saying(String other) {
        return other.equals(text) ? this : new DraftValue(other, from, series, fault);
    }

    DraftValue refused(String cause) {
        return new DraftValue("", from, series, Phrase.of(cause).with("value", from.text()));
    }

    Optional<RoughNumber> figure() {
        return RoughNumber.of(new Cell(text, Cell.Kind.EXACT, NumberFormat.GENERAL, ""), null)
                .filter(any -> fault == null);
    }

    /** A degree of compaction, whether it was written as 0.95 or as 95; 0 if it is no figure. */
    double percent() {
        return figure().map(RoughNumber::number)
                .map(number -> number < 2 ? 100 * number : number)
                .orElse(0.0);
    }
}
