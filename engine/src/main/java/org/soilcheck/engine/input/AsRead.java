package org.soilcheck.engine.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Text;

/**
 * The key {@code asRead}, under which JSON keeps what a reader knew beyond a record's fields: where it stood, and what was
 * not understood. With it, a record gets the verdict that it got in its own file.
 */
public final class AsRead {
    public static final String KEY = "asRead";

    /** What a reader said of a place that is no record. */
    public enum Notice implements Coded {
        /** It could not be parsed, and may hold tests. */
        UNREADABLE,
        /** It was passed over, and may hold tests. */
        UNREAD,
        /** The checker said what it is. */
        ANSWERED
    }

    private AsRead() {}

    /** A copy of a record's JSON, with the largest figure of each column in which it has what may be a fraction. */
    public static ObjectNode of(RawRecord raw, Map<String, Amount> columns) {
        ObjectNode json = raw.json().deepCopy();
        ObjectNode kept = place(json, raw.source());
        raw.unread().stream().filter(left -> left.kind() != Unread.Kind.CHANGE).forEach(left -> add(kept, left));
        raw.faults()
                .forEach(fault -> words(
                        kept.withArrayProperty("faults")
                                .addObject()
                                .put("rule", fault.rule())
                                .put("field", fault.field()),
                        fault.cause()));
        columns.forEach((field, largest) -> kept.withObjectProperty("columns").put(field, largest.value()));
        return json;
    }

    /** A line for a place that is no record. */
    public static ObjectNode of(Notice notice, String rule, Source source, Phrase message) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        words(place(json, source).put("notice", notice.code()).put("rule", rule), message);
        return json;
    }

    /** Says on a lot's line that a change to some record awaits approval. */
    public static void addChange(ObjectNode lot, String record) {
        add(
                lot.withObjectProperty(KEY),
                new Unread(
                        Unread.Kind.CHANGE,
                        record,
                        null,
                        Phrase.of("lot.changes.waiting").with("tests", record)));
    }

    /** Where a line stood in its own file. */
    public static Source source(JsonNode line) {
        JsonNode kept = line.path(KEY);
        return new Source(
                kept.path("file").asText(),
                kept.path("sheet").textValue(),
                kept.path("line").asInt(),
                kept.path("cell").textValue());
    }

    /** What a line that is no record says; empty for a record. */
    public static Optional<Phrase> message(JsonNode line) {
        return Optional.of(line.path(KEY)).filter(kept -> kept.has("notice")).map(AsRead::phrase);
    }

    /**
     * The record on a line.
     *
     * @throws IllegalArgumentException if what it keeps is malformed
     */
    public static RawRecord record(ObjectNode line) {
        JsonNode kept = line.path(KEY);
        Source source = source(line);
        ObjectNode json = line.objectNode().setAll(line);
        json.remove(KEY);
        List<Unread> unread = kept.path("unread")
                .valueStream()
                .map(left -> new Unread(
                        Unread.Kind.valueOf(left.path("kind").asText()),
                        left.path("text").asText(),
                        left.path("field").textValue(),
                        phrase(left)))
                .toList();
        List<Fault> faults = kept.path("faults")
                .valueStream()
                .map(fault -> new Fault(rule(fault), fault.path("field").textValue(), phrase(fault)))
                .toList();
        return new RawRecord(
                json, source, source.cell() == null ? null : new InSheet(source, columns(kept)), faults, unread);
    }

    static void handOver(ObjectNode line, Source own, Intake intake) {
        JsonNode kept = line.path(KEY);
        Runnable handing;
        try {
            handing = kept.has("notice") ? notice(line, intake) : handing(record(line), intake);
        } catch (IllegalArgumentException malformed) {
            handing = null;
        }
        if (handing == null || !kept.path("file").isTextual()) {
            intake.unreadable(own, Fault.SYNTAX, Fault.cause("as-read"));
        } else {
            handing.run();
        }
    }

    private static Runnable handing(RawRecord record, Intake intake) {
        return () -> intake.record(record);
    }

    /** A line that has fields too would lose them here. */
    private static Runnable notice(ObjectNode line, Intake intake) {
        JsonNode kept = line.path(KEY);
        String rule = rule(kept);
        if (line.size() > 1) {
            throw new IllegalArgumentException();
        }
        return switch (Notice.valueOf(kept.path("notice").asText().toUpperCase(Locale.ROOT))) {
            case UNREADABLE -> () -> intake.unreadable(source(line), rule, phrase(kept));
            case UNREAD -> () -> intake.unread(source(line), phrase(kept));
            case ANSWERED -> () -> intake.answered(source(line), phrase(kept));
        };
    }

    private record InSheet(Source source, Map<String, Amount> columns) implements RawRecord.Locator {
        @Override
        public Source locate(String field) {
            return source;
        }

        @Override
        public Optional<Amount> largestInColumn(String field) {
            return Optional.ofNullable(columns.get(field));
        }
    }

    private static Map<String, Amount> columns(JsonNode kept) {
        return !kept.has("columns")
                ? Map.of()
                : kept.path("columns")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                column -> Amount.percent(column.getValue().decimalValue())));
    }

    private static String rule(JsonNode kept) {
        return Catalogue.BUILT_IN
                .find(kept.path("rule").asText())
                .filter(rule -> rule.family().equals("input"))
                .orElseThrow(IllegalArgumentException::new)
                .id();
    }

    private static ObjectNode place(ObjectNode json, Source source) {
        ObjectNode kept = json.putObject(KEY)
                .put("file", source.file())
                .put("sheet", source.sheet())
                .put("line", source.line())
                .put("cell", source.cell());
        kept.removeNulls();
        return kept;
    }

    private static void add(ObjectNode kept, Unread left) {
        words(
                kept.withArrayProperty("unread")
                        .addObject()
                        .put("kind", left.kind().name())
                        .put("text", left.text())
                        .put("field", left.field()),
                left.message());
    }

    private static void words(ObjectNode json, Phrase message) {
        for (Language language : Language.values()) {
            json.put(language.code(), new Wording(language).say(message));
        }
    }

    private static Phrase phrase(JsonNode json) {
        return Phrase.of(new Text.Given(
                json.path(Language.EN.code()).asText(),
                json.path(Language.VI.code()).asText()));
    }
}
