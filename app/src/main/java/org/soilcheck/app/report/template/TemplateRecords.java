package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Examples;

/** The example records of a template: sound ones, with all that they name, so that it checks cleanly as it is. */
public final class TemplateRecords {

    private TemplateRecords() {}

    /** For one type, or for all if it is null. */
    public static List<JsonNode> of(@Nullable RecordType type) {
        Map<String, JsonNode> examples = new LinkedHashMap<>();
        Examples.records(Examples.ALL)
                .forEach(record -> examples.put(record.path("id").asText(), record));
        // The first example of each type is a sound one.
        Deque<String> wanted = new ArrayDeque<>();
        for (RecordType each : type == null ? RecordType.ALL : List.of(type)) {
            examples.values().stream()
                    .filter(record -> record.path("type").asText().equals(each.code()))
                    .findFirst()
                    .ifPresent(record -> wanted.add(record.path("id").asText()));
        }
        if (type != null && !type.isJudged()) {
            wanted.add("L1");
        }
        Set<JsonNode> chosen = new LinkedHashSet<>();
        while (!wanted.isEmpty()) {
            String id = wanted.remove();
            JsonNode record = examples.get(id);
            if (record != null && chosen.add(record)) {
                record.valueStream()
                        .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                        .map(JsonNode::asText)
                        .forEach(wanted::add);
                examples.values().stream()
                        .filter(test -> test.path("lot").asText().equals(id))
                        .forEach(test -> wanted.add(test.path("id").asText()));
            }
        }
        return List.copyOf(chosen);
    }
}
