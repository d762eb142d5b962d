package org.soilcheck.app.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** A record being put together from cells. */
final class Draft {
    private static final Pattern JSON = Pattern.compile("\\[\\s*[{\\]]|\\{");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]{3,}[!?]?");
    private static final Pattern RATIO = Pattern.compile("[01](\\.\\d+)?");
    private static final Pattern BARE = Pattern.compile("[+-]?[\\d./ eE-]+");

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final Map<String, ObjectNode> itemsOfRow = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Source source;
    private final @Nullable DecimalMark mark;

    Draft(RecordType type, Source source, @Nullable DecimalMark mark) {
        json.put("type", type.code());
        this.source = source;
        this.mark = mark;
    }

    String id() {
        return json.path("id").asText();
    }

    /** What follows belongs to the next point, trial or reading. */
    void nextItem() {
        itemsOfRow.clear();
    }

    /** The place is as {@link Grid#spot} gives it. */
    void put(Vocabulary.Heading heading, Cell cell, int place) {
        if (cell.isBlank()) {
            return;
        }
        Column column = heading.column();
        ObjectNode owner = json;
        StringBuilder field = new StringBuilder();
        for (String name : column.path().subList(0, column.path().size() - 1)) {
            String key = name.replace("[]", "");
            if (name.endsWith("[]")) {
                ArrayNode list = owner.withArrayProperty(key);
                owner = itemsOfRow.computeIfAbsent(key, any -> list.addObject());
                field.append(key).append('[').append(list.size() - 1).append("].");
            } else {
                // Raw readings, such as a tin's, count for more than the figure that the lab worked out from them.
                if (owner.path(key).isValueNode() && !column.name().contains("oisture.")) {
                    fault(field + key, "sheet.twice", cell, place);
                }
                owner = owner.path(key).isObject() ? owner.withObjectProperty(key) : owner.putObject(key);
                field.append(key).append('.');
            }
        }
        String last = column.path().get(column.path().size() - 1);
        String key = last.replace("[]", "");
        if (JSON.matcher(cell.text()).lookingAt() && !(column.shape() instanceof Shape.Words)) {
            places.put(field + key, place);
            try {
                owner.set(key, new ObjectMapper().readTree(cell.text()));
            } catch (JsonProcessingException e) {
                fault(field + key, "sheet.error-cell", cell, place);
            }
            return;
        }
        String value = value(heading, cell, field + key, place);
        if (last.endsWith("[]")) {
            Arrays.stream(column.isNumeric() ? new String[] {value} : value.split("\\s*[;,]\\s*", -1))
                    .map(item -> choice(column, item))
                    .forEach(owner.withArrayProperty(key)::add);
        } else if (!owner.has(key)) {
            owner.put(key, choice(column, value));
        } else if (!owner.get(key).asText().equals(choice(column, value))
                && !(owner.get(key).isObject() && key.endsWith("oisture"))) {
            fault(field + key, "sheet.twice", cell, place);
        }
        places.putIfAbsent(field + key, place);
    }

    RawRecord finish() {
        if (!json.has("id")) {
            json.put("id", source.toString());
        }
        for (String size : List.of("heights", "diameters")) {
            if (json.path(size).size() == 1) {
                json.set(size, json.get(size).get(0));
            }
        }
        if (json.path("rules").isArray()) {
            JsonNode rows = json.get("rules");
            ObjectNode rules = json.putObject("rules");
            rows.forEach(row -> rules.set(row.path("rule").asText(), ((ObjectNode) row).without("rule")));
        }
        // A point's dry density beside its weighing is the lab's own arithmetic.
        json.path("points")
                .forEach(point -> ((ObjectNode) point).remove(point.has("mouldAndSoil") ? "dryDensity" : ""));
        return new RawRecord(json, source, new Places(source, places), List.copyOf(faults));
    }

    private String value(Vocabulary.Heading heading, Cell cell, String field, int place) {
        if (cell.kind() == Cell.Kind.ERROR || ERROR.matcher(cell.text()).matches()) {
            return fault(field, "sheet.error-cell", cell, place);
        }
        if (!heading.column().isNumeric()) {
            return cell.text();
        }
        String number = cell.kind() == Cell.Kind.EXACT ? cell.text() : DecimalMark.plain(cell.text(), mark);
        if (number == null) {
            return fault(field, "sheet.ambiguous", cell, place);
        }
        boolean ratio = field.endsWith("Compaction") && RATIO.matcher(number).matches();
        return heading.unit().isEmpty() || ratio || !BARE.matcher(number).matches()
                ? number
                : number + " " + heading.unit();
    }

    private static String choice(Column column, String text) {
        if (column.shape() == Shape.Plain.FLAG) {
            return Vocabulary.is("word.yes", text) ? "true" : Vocabulary.is("word.no", text) ? "false" : text;
        }
        if (!(column.shape() instanceof Shape.Choice choice)) {
            return text;
        }
        return choice.options().stream()
                .map(Coded::code)
                .filter(code -> Arrays.stream(Language.values())
                        .flatMap(language -> Texts.find(language, "choice." + code).stream())
                        .anyMatch(label -> Vocabulary.fold(label).equals(Vocabulary.fold(text))))
                .findFirst()
                .orElse(text);
    }

    /** Returns a value that draws no second fault. */
    private String fault(String field, String cause, Cell cell, int place) {
        faults.add(new Fault(Fault.INVALID, field, Phrase.of(cause).with("value", cell.text())));
        places.put(field, place);
        return "";
    }
}
