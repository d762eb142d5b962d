package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an edition's file. It walks the tree itself, because data binding would double the program's start-up time. */
final class EditionReader {
    private EditionReader() {}

    static Edition read(String id, JsonNode json) {
        return new Edition(
                id,
                json.required("name").asText(),
                text(json, "limitsFrom"),
                requireNonNullElse(list(json, "methods", JsonNode::asText), List.of()),
                requireNonNullElse(list(json, "precisionFor", JsonNode::asText), List.of()),
                requireNonNull(list(json, "rules", EditionReader::provision)),
                map(json.path("formulas")),
                map(json.path("formulaReadings")),
                requireNonNullElse(list(json, "fieldTests", JsonNode::asText), List.of()),
                json.path("inPart").asBoolean(),
                map(json.path("sameMethods")),
                text(json, "defaultMethod"));
    }

    private static Provision provision(JsonNode json) {
        String basis = text(json, "basis");
        return new Provision(
                json.required("id").asText(),
                list(json, "types", JsonNode::asText),
                text(json, "clause"),
                basis == null ? null : Citation.Basis.valueOf(basis.toUpperCase(Locale.ROOT)),
                list(json, "limits", EditionReader::row),
                list(json, "readings", JsonNode::asText),
                text(json, "standard"));
    }

    private static LimitRow row(JsonNode json) {
        return new LimitRow(
                text(json, "part"),
                text(json, "when"),
                number(json, "upTo"),
                number(json, "min"),
                number(json, "max"),
                number(json, "below"),
                number(json, "nominal"),
                number(json, "tolerance"),
                number(json, "value"),
                text(json, "unit"),
                text(json, "reading"));
    }

    private static @Nullable String text(JsonNode json, String name) {
        return json.has(name) ? json.get(name).asText() : null;
    }

    private static @Nullable BigDecimal number(JsonNode json, String name) {
        return json.has(name) ? json.get(name).decimalValue() : null;
    }

    private static <T> @Nullable List<T> list(JsonNode json, String name, Function<JsonNode, T> element) {
        return json.has(name) ? json.get(name).valueStream().map(element).toList() : null;
    }

    private static Map<String, String> map(JsonNode json) {
        Map<String, String> map = new LinkedHashMap<>();
        json.forEachEntry((key, value) -> map.put(key, value.asText()));
        return Collections.unmodifiableMap(map);
    }
}
