package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.soilcheck.calc.compaction.CompactionStandard;

/**
 * A form's words name a method of AASHTO or ASTM only where they give one such standard, and a letter. Vietnamese forms often cite
 * T 180 beside their own II-D, and a heading may list every standard that the lab knows.
 */
final class LetteredMethods {
    private LetteredMethods() {}

    /** The prefix is empty for a curve, and {@code reference.} for a field test. */
    static void settle(RecordDraft draft, String prefix) {
        DraftValue standard = draft.entries.get(prefix + "standard");
        DraftValue method = draft.entries.get(prefix + "method");
        boolean letter = method != null && method.text().matches("[A-D]");
        boolean lettered = standard != null && isLettered(standard.text());
        boolean rival = lettered
                && draft.dropped.stream()
                        .anyMatch(other -> other.series().is(prefix + "standard")
                                && isLettered(other.text())
                                && !other.text().equals(requireNonNull(standard).text()));
        if (letter && lettered && !rival) {
            return;
        }
        if (letter && isFromWords(requireNonNull(method))) {
            draft.entries.remove(prefix + "method");
        }
        if (lettered && isFromWords(requireNonNull(standard))) {
            draft.entries.compute(
                    prefix + "standard",
                    (path, named) -> prefix.isEmpty() ? standard.saying(CompactionStandard.OTHER.code()) : null);
        }
    }

    static boolean isLettered(String code) {
        return Arrays.stream(CompactionStandard.values())
                .anyMatch(standard -> standard.isLettered() && standard.code().equals(code));
    }

    /** Not a cell of a table, which is read to the letter. */
    private static boolean isFromWords(DraftValue value) {
        return value.series().governs();
    }
}
