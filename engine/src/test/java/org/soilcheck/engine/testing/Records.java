package org.soilcheck.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.specs.text.Language;

/** Builds and checks records for the tests. */
public final class Records {
    public static final ObjectMapper JSON = new ObjectMapper();
    private static final ObjectNode SOUND = parse(read("sound-records.json"));

    private Records() {}

    public static String read(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/cases", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes single quotes for double ones. */
    public static ObjectNode parse(String json) {
        try {
            return (ObjectNode) JSON.readTree(json.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the name of a sound record and changes to it: {@code cone {'wetSoil': 10}}. */
    public static ObjectNode of(String id, String recipe) {
        String[] parts = recipe.strip().split(" ", 2);
        return ((ObjectNode) SOUND.get(parts[0]).deepCopy()).put("id", id).setAll(parse(parts[1]));
    }

    public static Report check(List<? extends JsonNode> records) {
        return check(records.stream().map(JsonNode::toString).collect(Collectors.joining("\n")));
    }

    public static Report check(String text) {
        return Soilcheck.create().check(List.of(Input.json("tests.json", text)));
    }

    /** What was raised, as "rule OUTCOME". Wording every finding in both languages must leave no gap unfilled. */
    public static List<String> raised(Result result) {
        for (Finding finding : result.findings()) {
            for (Language language : Language.values()) {
                assertThat(finding.message(language) + finding.remedy(language)).doesNotContainPattern("\\{\\w+}");
            }
        }
        return result.raised().stream()
                .map(finding -> finding.id() + " " + finding.outcome())
                .toList();
    }
}
