package org.soilcheck.app.web.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Examples;

/** A record to type or change, and the records that it is checked among. */
public record WhatIf(JsonNode subject, List<JsonNode> others) {
    private static final Pattern LESSON = Pattern.compile("(.+)\\.(passing|failing)");

    public static WhatIf blank(RecordType type) {
        return new WhatIf(
                JsonNodeFactory.instance
                        .objectNode()
                        .put("type", type.code())
                        .put("id", type == RecordType.CONTRACT ? "CONTRACT" : "T-1"),
                List.of());
    }

    /** The examples of a type. */
    public static List<JsonNode> examples(RecordType type) {
        return Examples.records(Examples.ALL).stream()
                .filter(record -> new WhatIf(record, List.of()).isA(type))
                .toList();
    }

    /** An example by its id, or the handbook's by {@link #key}. */
    public static Optional<WhatIf> named(String key) {
        Matcher lesson = LESSON.matcher(key);
        if (lesson.matches() && RuleExamples.existFor(lesson.group(1))) {
            List<JsonNode> records = RuleExamples.example(
                            lesson.group(1), lesson.group(2).equals("failing"))
                    .records()
                    .valueStream()
                    .toList();
            return Optional.of(among(records, records.size() - 1));
        }
        return Stream.of(Examples.STANDARDS, Examples.PROJECT)
                .map(Examples::records)
                .flatMap(records -> IntStream.range(0, records.size())
                        .filter(place -> records.get(place).path("id").asText().equals(key))
                        .mapToObj(place -> among(records, place)))
                .findFirst();
    }

    public static String key(String rule, boolean faulty) {
        return rule + (faulty ? ".failing" : ".passing");
    }

    public boolean isA(RecordType type) {
        return subject.path("type").asText().equals(type.code());
    }

    /** The input with a record in place of the subject. It comes first, so its result does. */
    public String with(JsonNode record) {
        return JsonNodeFactory.instance.arrayNode().add(record).addAll(others).toPrettyString();
    }

    /** The input before anything was typed. A blank form's record is not yet in it. */
    public String unchanged() {
        return others.isEmpty() ? "[]" : with(subject);
    }

    private static WhatIf among(List<JsonNode> records, int place) {
        List<JsonNode> others = new ArrayList<>(records);
        return new WhatIf(others.remove(place), others);
    }
}
