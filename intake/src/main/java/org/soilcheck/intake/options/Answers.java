package org.soilcheck.intake.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;

/**
 * What the user says of a form.
 *
 * @param meanings by heading: its field, perhaps with its unit in brackets
 * @param ignored the headings, ranges and sheets that are set aside; {@code *} is all that is unread
 * @param values by field, for the records that have that field and lack it
 */
public record Answers(Map<String, String> meanings, Set<String> ignored, Map<String, String> values) {

    /** No answers. */
    public static final Answers NONE = new Answers(Map.of(), Set.of(), Map.of());

    /** Among the ignored, all that is unread. */
    public static final String ALL = "*";

    /**
     * From texts as {@code --map}, {@code --ignore} and {@code --set} take them.
     *
     * @throws BadAnswer if one is malformed, or names no field
     */
    public static Answers of(List<String> meanings, List<String> ignored, List<String> values) {
        Map<String, String> fields = new LinkedHashMap<>();
        meanings.forEach(answer -> split("--map", answer, answer.lastIndexOf('='), fields));
        Map<String, String> given = new LinkedHashMap<>();
        values.forEach(answer -> split("--set", answer, answer.indexOf('='), given));
        fields.values().forEach(field -> requireField("--map", field, any -> true));
        given.keySet()
                .forEach(field -> requireField(
                        "--set", field, column -> column.name().equals(field) && RequiredFields.canBeSet(column)));
        return new Answers(
                fields,
                ignored.stream().map(String::strip).collect(Collectors.toCollection(LinkedHashSet::new)),
                given);
    }

    /** With some more, which win. */
    public Answers plus(Answers more) {
        Answers both =
                new Answers(new LinkedHashMap<>(meanings), new LinkedHashSet<>(ignored), new LinkedHashMap<>(values));
        both.meanings.putAll(more.meanings);
        both.ignored.addAll(more.ignored);
        both.values.putAll(more.values);
        return both;
    }

    /** Whether {@link #ALL} is among the ignored. */
    public boolean ignoresAll() {
        return ignored.contains(ALL);
    }

    /** A sheet's name, a file's, or a range. */
    public boolean ignores(String name) {
        return !name.isEmpty() && ignored.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** Fills in what a record lacks, and returns the fields that it filled. */
    public List<String> fill(ObjectNode record) {
        RecordType type = values.isEmpty()
                ? null
                : RecordType.of(record.path("type").asText()).orElse(null);
        List<String> filled = new ArrayList<>();
        values.forEach((field, value) -> {
            if (type != null
                    && Column.named(type, field)
                            .filter(RequiredFields::canBeSet)
                            .isPresent()
                    && put(record, field, value)) {
                filled.add(field);
            }
        });
        return filled;
    }

    /** For a report to list. */
    public Phrase wasSet(String field, int records) {
        return Phrase.of("intake.was-set")
                .with("field", Labels.ofField(field))
                .with("value", String.valueOf(values.get(field)))
                .with("count", records);
    }

    private static boolean put(ObjectNode owner, String field, String value) {
        String[] names = field.split("\\.", 2);
        JsonNode given = owner.path(names[0]);
        boolean absent = given.isMissingNode()
                || given.isNull()
                || (given.isTextual() && given.asText().isBlank());
        if (names.length == 1 && absent) {
            owner.put(field, value);
        }
        return names.length == 1
                ? absent
                : absent
                        ? put(owner.putObject(names[0]), names[1], value)
                        : given instanceof ObjectNode inner && put(inner, names[1], value);
    }

    private static void split(String option, String answer, int sign, Map<String, String> into) {
        if (sign <= 0 || answer.substring(sign + 1).isBlank()) {
            throw new BadAnswer(Phrase.of("intake.bad-answer")
                    .with("option", option)
                    .with("value", answer)
                    .with("example", option.equals("--map") ? "M7=soilTare" : "maxParticleSize=19"));
        }
        into.put(answer.substring(0, sign).strip(), answer.substring(sign + 1).strip());
    }

    private static void requireField(String option, String field, Predicate<Column> fits) {
        if (RecordType.ALL.stream()
                .noneMatch(type -> Vocabulary.of(type)
                        .find(field)
                        .map(Vocabulary.Found::column)
                        .filter(fits)
                        .isPresent())) {
            throw new BadAnswer(
                    Phrase.of("intake.bad-field").with("option", option).with("value", field));
        }
    }
}
