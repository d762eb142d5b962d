package org.soilcheck.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** The example submissions of {@code specs/examples}, which the program carries with it. */
public final class Examples {
    /** A sound and a faulty submission for each method. */
    public static final List<String> STANDARDS = List.of(
            "compaction.json",
            "sand-cone.json",
            "water-replacement.json",
            "drive-cylinder.json",
            "field-density.json",
            "unconfined-compression.json",
            "shrinkage.json",
            "verification.json");

    /** A small project, with its contract and lots. */
    public static final List<String> PROJECT = List.of(
            "project/1-contract.json",
            "project/2-laboratory.json",
            "project/3-field-tests.jsonl",
            "project/4-lots.json");

    /** The same project in Vietnamese, as Excel saves its sheets. It is in {@code specs/du-an-mau}. */
    public static final List<String> VIETNAMESE_PROJECT = Stream.of(
                    "1-hop-dong",
                    "2-yeu-cau",
                    "3-cac-lo",
                    "4-dam-nen",
                    "5-ty-trong-khoi",
                    "6-hieu-chuan-cat",
                    "7-rot-cat")
            .map(name -> "du-an-mau/" + name + ".csv")
            .toList();

    public static final List<String> ALL =
            Stream.concat(STANDARDS.stream(), PROJECT.stream()).toList();

    private static final Pattern GAP = Pattern.compile("\\{(\\w+)}");

    private Examples() {}

    public static String text(String name) {
        return resource("/examples/" + name);
    }

    private static String resource(String name) {
        try (InputStream in = Examples.class.getResourceAsStream(name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The records of some example files, with their numbers as written. */
    public static List<JsonNode> records(List<String> names) {
        return names.stream().flatMap(name -> parse(text(name)).stream()).toList();
    }

    /** The records that a template comes with. Users' workbooks hold them, so a record that is here never changes. */
    public static List<JsonNode> ofTemplate(Language language) {
        return parse(GAP.matcher(resource("/template/examples.json"))
                .replaceAll(gap -> Texts.get(language, "template." + gap.group(1))));
    }

    private static List<JsonNode> parse(String text) {
        List<JsonNode> records = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.START_OBJECT) {
                    records.add(JsonTrees.read(parser));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return records;
    }
}
