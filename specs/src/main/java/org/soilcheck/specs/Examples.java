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
import java.util.stream.Stream;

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

    public static final List<String> ALL =
            Stream.concat(STANDARDS.stream(), PROJECT.stream()).toList();

    private Examples() {}

    public static String text(String name) {
        try (InputStream in = Examples.class.getResourceAsStream("/examples/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The records of some example files, with their numbers as written. */
    public static List<JsonNode> records(List<String> names) {
        List<JsonNode> records = new ArrayList<>();
        for (String name : names) {
            try (JsonParser parser = new JsonFactory().createParser(text(name))) {
                while (parser.nextToken() != null) {
                    if (parser.currentToken() == JsonToken.START_OBJECT) {
                        records.add(JsonTrees.read(parser));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return records;
    }
}
