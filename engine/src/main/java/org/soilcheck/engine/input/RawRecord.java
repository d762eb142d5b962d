package org.soilcheck.engine.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/**
 * A record in the public JSON format, not yet checked.
 *
 * @param locator finds a field's own place; null if the record's place is as near as one can say
 * @param faults what the reader already knows to be wrong, such as an error cell; any makes the record unreadable
 * @param unread what stands on its form and is in none of its fields
 */
public record RawRecord(
        JsonNode json, Source source, @Nullable Locator locator, List<Fault> faults, List<Unread> unread) {

    /** Finds a field, such as {@code points[2].moisture.dry}, or the nearest thing to it that was written. */
    @FunctionalInterface
    public interface Locator {
        Source locate(String field);

        /** What the user's file calls a field: its own heading, or else the field's label. */
        default Phrase call(String field) {
            return Labels.ofField(field);
        }

        /** The largest bare percentage in a field's column, where that was noted as the sheet was read. */
        default Optional<Amount> largestInColumn(String field) {
            return Optional.empty();
        }
    }

    /** With nothing unread. */
    public RawRecord(JsonNode json, Source source, @Nullable Locator locator, List<Fault> faults) {
        this(json, source, locator, faults, List.of());
    }

    /** With no faults, and no places for its fields. */
    public RawRecord(JsonNode json, Source source) {
        this(json, source, null, List.of());
    }
}
