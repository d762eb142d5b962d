package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

/** The example records of a template, with all that they name, so that it checks cleanly as it is. */
public final class TemplateRecords {
    private TemplateRecords() {}

    /** For one type, or for all if it is null. */
    public static List<JsonNode> of(@Nullable RecordType type, Language language) {
        List<JsonNode> all = Examples.ofTemplate(language);
        if (type == null) {
            return all;
        }
        Set<JsonNode> chosen = new HashSet<>();
        Deque<JsonNode> wanted = new ArrayDeque<>();
        // Terms get no verdict of their own, so they come with a lot.
        Stream.of(type, type.isJudged() ? type : RecordType.LOT).forEach(each -> wanted.add(first(all, each)));
        while (!wanted.isEmpty()) {
            JsonNode record = wanted.remove();
            if (chosen.add(record)) {
                Set<String> named = record.valueStream()
                        .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                        .map(JsonNode::asText)
                        .collect(Collectors.toSet());
                all.stream()
                        .filter(other -> named.contains(other.path("id").asText())
                                || other.path("lot").equals(record.path("id")))
                        .forEach(wanted::add);
                if (isA(record, RecordType.LOT)) {
                    wanted.add(first(all, RecordType.CONTRACT));
                }
            }
        }
        return all.stream().filter(chosen::contains).toList();
    }

    static boolean isA(JsonNode record, RecordType type) {
        return record.path("type").asText().equals(type.code());
    }

    private static JsonNode first(List<JsonNode> all, RecordType type) {
        return all.stream().filter(record -> isA(record, type)).findFirst().orElseThrow();
    }
}
