package org.soilcheck.engine.form;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The JSON Schema (2020-12) of the input, generated from the records. It checks form; the program also checks sense. */
public final class JsonSchema {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Wording ENGLISH = new Wording(Language.EN);

    private final RecordType type;

    private JsonSchema(RecordType type) {
        this.type = type;
    }

    /** A file: one record, or a list of them. */
    public static ObjectNode ofInput() {
        ObjectNode schema = NODES.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "soilcheck input");
        ArrayNode forms = schema.putArray("oneOf");
        forms.addObject().put("$ref", "#/$defs/record");
        forms.addObject().put("type", "array").putObject("items").put("$ref", "#/$defs/record");
        ObjectNode definitions = schema.putObject("$defs");
        ArrayNode records = definitions.putObject("record").putArray("oneOf");
        for (RecordType type : RecordType.ALL) {
            records.addObject().put("$ref", "#/$defs/" + type.code());
            definitions.set(type.code(), of(type));
        }
        return schema;
    }

    /** One type of record. */
    public static ObjectNode of(RecordType type) {
        ObjectNode schema = new JsonSchema(type).object(type.shape()).put("title", ENGLISH.say(type.label()));
        schema.withObjectProperty("properties").putObject("type").put("const", type.code());
        schema.withArrayProperty("required").insert(0, "type");
        return schema;
    }

    private ObjectNode schema(Shape shape) {
        if (shape instanceof Shape.Measure measure) {
            return number(measure.scale().unit(UnitSystem.SI), measure.scale().unit(UnitSystem.US));
        }
        if (shape instanceof Shape.Words) {
            return ofType("string", "number");
        }
        if (shape instanceof Shape.Choice choice) {
            ObjectNode schema = NODES.objectNode();
            choice.options().forEach(option -> schema.withArrayProperty("enum").add(option.code()));
            return schema;
        }
        if (shape instanceof Shape.Series series) {
            return ofType("array").put("maxItems", InputLimits.LIST_ITEMS).set("items", schema(series.element()));
        }
        if (shape instanceof Shape.Table table) {
            return ofType("object").set("additionalProperties", orNull(schema(table.value())));
        }
        if (shape instanceof Shape.Either either) {
            return either(either);
        }
        if (shape instanceof Shape.Group group) {
            return object(group);
        }
        return switch ((Shape.Plain) shape) {
            case FLAG -> ofType("boolean");
            case DATE -> ofType("string").put("description", "2026-03-31, or 31/03/2026");
            case CHAINAGE -> ofType("string", "number").put("description", "Km 74+440, or metres");
            case EXTRA -> ofType("object");
            case REPORTED -> reported();
        };
    }

    private ObjectNode either(Shape.Either either) {
        ObjectNode schema = NODES.objectNode();
        for (Field form : either.forms().components()) {
            if (form.shape() instanceof Shape.Series series && series.element() instanceof Shape.Group single) {
                schema.withArrayProperty("anyOf").add(object(single));
            }
            schema.withArrayProperty("anyOf").add(schema(form.shape()));
        }
        return schema;
    }

    private ObjectNode object(Shape.Group group) {
        ObjectNode schema = ofType("object").put("additionalProperties", false);
        for (Field field : group.fields().values()) {
            schema.withObjectProperty("properties")
                    .set(
                            field.name(),
                            (field.required() ? schema(field.shape()) : orNull(schema(field.shape())))
                                    .put("title", ENGLISH.say(field.label())));
            if (field.required()) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
        return schema;
    }

    private ObjectNode reported() {
        ObjectNode schema = ofType("object").put("additionalProperties", false);
        type.quantities()
                .forEach(quantity -> schema.withObjectProperty("properties")
                        .set(quantity.name(), orNull(number(quantity.siUnit(), quantity.usUnit()))));
        return schema;
    }

    private static ObjectNode number(Unit si, Unit us) {
        ObjectNode schema = ofType("number", "string");
        return si == Unit.NONE
                ? schema
                : schema.put(
                        "description",
                        "A bare number is in " + si.code() + (si == us ? "" : " (US records: " + us.code() + ")")
                                + "; a string may bring its own unit.");
    }

    /** A null is an absent value. */
    private static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("enum")) {
            schema.withArrayProperty("enum").addNull();
        } else if (schema.has("anyOf")) {
            schema.withArrayProperty("anyOf").add(ofType("null"));
        } else if (schema.path("type").isArray()) {
            schema.withArrayProperty("type").add("null");
        } else {
            String only = schema.path("type").asText();
            schema.putArray("type").add(only).add("null");
        }
        return schema;
    }

    private static ObjectNode ofType(String first, String... others) {
        ObjectNode schema = NODES.objectNode().put("type", first);
        if (others.length > 0) {
            ArrayNode types = schema.putArray("type").add(first);
            Arrays.stream(others).forEach(types::add);
        }
        return schema;
    }
}
