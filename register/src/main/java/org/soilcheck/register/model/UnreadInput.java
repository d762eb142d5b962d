package org.soilcheck.register.model;

import com.fasterxml.jackson.databind.JsonNode;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.rules.finding.Phrase;

/** Input that holds every lot until its file is sent again, or the engineer withdraws it. */
public record UnreadInput(String id, Phrase message) {
    /** From its line of JSON, which is either a reader's notice or a record with no id or no known type. */
    public static UnreadInput of(String id, JsonNode line) {
        return new UnreadInput(id, AsRead.message(line).orElseGet(() -> Phrase.of("refusal.no-id")));
    }
}
