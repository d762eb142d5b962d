package org.soilcheck.register.internal.submit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.model.Version;
import org.soilcheck.specs.internal.Digest;

/** A submitted line of JSON that is a record, with what it says. */
record Line(ObjectNode json, Outline outline, Map<String, Outline.Value> values) {
    static Line of(ObjectNode json) {
        Outline outline = Outline.of(json);
        return new Line(json, outline, outline.values());
    }

    static Line of(Version version) {
        return of(Json.line(version.body()));
    }

    String id() {
        return requireNonNull(outline.id());
    }

    RecordType type() {
        return requireNonNull(outline.type());
    }

    /** Equal for versions that say the same, whatever their ids, their cells, and their units. */
    String digest() {
        Digest digest = new Digest();
        values.forEach((field, value) -> digest.add(field, value.key()));
        outline.unread().stream()
                .map(left -> left.kind() + " " + left.field() + " " + left.text())
                .distinct()
                .sorted()
                .forEach(digest::add);
        if (outline.record() == null) {
            digest.add(json.deepCopy().without(List.of("id", AsRead.KEY)).toString());
        }
        return digest.finish();
    }

    Line withId(String id) {
        return id.equals(id()) ? this : of(json.deepCopy().put("id", id));
    }

    /** With the ids under which the register keeps the records that it names. */
    Line naming(UnaryOperator<String> kept) {
        Map<String, String> renamed = new HashMap<>(outline.names());
        renamed.values().removeIf(id -> kept.apply(id).equals(id));
        if (renamed.isEmpty()) {
            return this;
        }
        ObjectNode copy = json.deepCopy();
        renamed.forEach((field, id) -> {
            JsonPointer place = pointer(field);
            if (copy.at(place.head()) instanceof ArrayNode list) {
                list.set(place.last().getMatchingIndex(), kept.apply(id));
            } else if (copy.at(place.head()) instanceof ObjectNode owner) {
                owner.put(place.last().getMatchingProperty(), kept.apply(id));
            }
        });
        return of(copy);
    }

    /** What stands in a field, even if it cannot be read. */
    Optional<String> written(String field) {
        return Optional.of(json.at(pointer(field)))
                .filter(JsonNode::isValueNode)
                .filter(value -> !value.isNull())
                .map(JsonNode::asText)
                .filter(text -> !text.isBlank());
    }

    private static JsonPointer pointer(String field) {
        return JsonPointer.compile("/" + field.replace("]", "").replaceAll("[.\\[]", "/"));
    }
}
