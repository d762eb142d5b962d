package org.soilcheck.app.practice;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;

/** Records, and what the engine made of them. The last is the one in question; the others support it. */
public record Submitted(ArrayNode records, Report report) {
    static Submitted judge(ArrayNode records, String text) {
        return new Submitted(records, Soilcheck.create().check(List.of(Input.json("example.json", text))));
    }

    public Result subject() {
        return report.results().get(report.results().size() - 1);
    }

    /** What was raised on the record in question, or on the input as a whole. */
    public List<Finding> raised() {
        return Stream.concat(subject().raised().stream(), report.basis().notices().stream())
                .toList();
    }

    /** What a rule found. The input rules find nothing unless they are raised. */
    public Optional<Finding> finding(String rule) {
        return raised().stream()
                .filter(finding -> finding.id().equals(rule))
                .findFirst()
                .or(() -> subject().finding(rule));
    }

    /** The same records with some readings retyped, by JSON pointer. The engine reads the new text as it reads any. */
    public Submitted with(Map<String, String> retyped) {
        ArrayNode changed = records.deepCopy();
        retyped.forEach((place, text) -> {
            JsonPointer pointer = JsonPointer.compile(place);
            if (!changed.at(pointer).isValueNode()) {
                throw new IllegalArgumentException("There is no reading at " + place);
            }
            JsonNode owner = changed.at(pointer.head());
            if (owner instanceof ArrayNode list) {
                list.set(pointer.last().getMatchingIndex(), text);
            } else {
                ((ObjectNode) owner).put(pointer.last().getMatchingProperty(), text);
            }
        });
        return judge(changed, changed.toString());
    }
}
