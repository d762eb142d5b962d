package org.soilcheck.app.web.form;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** A posted form as a record in the public format. What is typed stays text, for the engine to read or refuse. */
public final class TypedRecord {
    /** A fault, and the control to show it beside. */
    public record Mistake(String control, String message) {}

    /** The tick that makes a list empty. */
    static final String NONE = "none";

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final NavigableMap<String, List<String>> posted;
    private final RecordType type;
    private final Language language;
    private final ObjectNode json;

    /** The control of each path in the record. They differ where an empty row was left out. */
    private final Map<String, String> controls = new HashMap<>();

    private final Set<String> givenTwice = new HashSet<>();

    public TypedRecord(RecordType type, NavigableMap<String, List<String>> posted, Language language) {
        this.posted = posted;
        this.type = type;
        this.language = language;
        json = NODES.objectNode().put("type", type.code()).setAll(object("", "", type.shape()));
    }

    public JsonNode json() {
        return json;
    }

    /** What the engine found wrong with the input, field by field. */
    public List<Mistake> errors(List<Finding> raised, Wording wording) {
        return raised.stream()
                .filter(finding ->
                        finding.field() != null && finding.rule().family().equals("input"))
                .map(finding -> {
                    String field = requireNonNull(finding.field());
                    String control = controls.getOrDefault(field, field);
                    return new Mistake(
                            control,
                            givenTwice.contains(control) ? wording.say("form.one-way") : cause(finding, wording));
                })
                .toList();
    }

    /** The ways in which a form takes a value. A number and an id share one box. */
    static List<Shape> ways(Shape.Either either) {
        List<Shape> forms =
                either.forms().components().stream().map(Field::shape).toList();
        return forms.get(0) instanceof Shape.Measure && forms.get(1) instanceof Shape.Words
                ? forms.subList(0, 1)
                : forms;
    }

    /** Null if nothing was typed. */
    private @Nullable JsonNode value(String control, String path, Shape shape) {
        controls.put(path, control);
        JsonNode value;
        if (shape instanceof Shape.Group group) {
            value = object(control + ".", path + ".", group);
        } else if (shape instanceof Shape.Series series && series.element() instanceof Shape.Choice) {
            return ticked(control);
        } else if (shape instanceof Shape.Series series) {
            value = list(control, path, series.element());
        } else if (shape instanceof Shape.Either either) {
            return either(control, path, either);
        } else if (shape == Shape.Plain.REPORTED) {
            ObjectNode reported = NODES.objectNode();
            type.quantities()
                    .forEach(quantity -> text(control + "." + quantity.name())
                            .ifPresent(typed ->
                                    reported.put(quantity.name(), inShownUnit(number(typed), quantity.siUnit()))));
            value = reported;
        } else {
            return text(control)
                    .map(typed -> NODES.textNode(shape instanceof Shape.Measure ? number(typed) : typed))
                    .orElse(null);
        }
        return value.isEmpty() ? null : value;
    }

    private ObjectNode object(String control, String path, Shape.Group group) {
        ObjectNode object = NODES.objectNode();
        for (Field field : group.fields().values()) {
            JsonNode value = value(control + field.name(), path + field.name(), field.shape());
            if (value != null) {
                object.set(field.name(), value);
            }
        }
        return object;
    }

    private @Nullable JsonNode ticked(String control) {
        ArrayNode codes = NODES.arrayNode();
        posted.getOrDefault(control, List.of()).stream()
                .filter(code -> !code.equals(NONE))
                .forEach(codes::add);
        return posted.containsKey(control) ? codes : null;
    }

    private ArrayNode list(String control, String path, Shape element) {
        ArrayNode list = NODES.arrayNode();

        for (int row = 0; isPosted(control + "[" + row + "]"); row++) {
            JsonNode item = value(control + "[" + row + "]", path + "[" + list.size() + "]", element);
            if (item != null) {
                list.add(item);
            }
        }
        return list;
    }

    /** A value given in two ways becomes an empty list, which no such field takes, so neither way is silently preferred. */
    private @Nullable JsonNode either(String control, String path, Shape.Either either) {
        List<JsonNode> given = ways(either).stream()
                .map(form -> value(control, path, form))
                .filter(Objects::nonNull)
                .toList();
        if (given.size() > 1) {
            givenTwice.add(control);
            return NODES.arrayNode();
        }
        return given.isEmpty() ? null : given.get(0);
    }

    private boolean isPosted(String prefix) {
        String next = posted.ceilingKey(prefix);
        return next != null && next.startsWith(prefix);
    }

    private Optional<String> text(String control) {
        return posted.getOrDefault(control, List.of()).stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    /** On the Vietnamese page a lone comma is a decimal comma, even before three digits. */
    private String number(String typed) {
        return language == Language.VI ? typed.replaceFirst("^(\\d+),(\\d+)(?![\\d.,])", "$1.$2") : typed;
    }

    /** The form asks for g/cm³ where a bare figure of the record would be in kg/m³. */
    private String inShownUnit(String typed, Unit unit) {
        return unit == Unit.KG_M3
                        && typed.matches("[\\d.]+")
                        && !text("units").orElse("").equals("US")
                ? typed + " " + unit.forPeople().code()
                : typed;
    }

    /** The finding without the field's name, which the control beside it gives. */
    private static String cause(Finding finding, Wording wording) {
        return finding.observations().get(0).sentence().gaps().stream()
                .flatMap(
                        gap -> gap instanceof Phrase.Nested nested && gap.name().equals("cause")
                                ? nested.phrases().stream()
                                : Stream.empty())
                .map(wording::say)
                .findFirst()
                .orElseGet(() -> wording.message(finding));
    }
}
