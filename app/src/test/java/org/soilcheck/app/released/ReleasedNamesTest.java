package org.soilcheck.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.web.LocalServer;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.form.JsonSchema;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.register.Register;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;

/** The names that users' scripts, contracts and files rest on. */
class ReleasedNamesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void everyFlagStays() throws IOException {
        Released.assertListed("flags.txt", flagsUnder("").toList());
    }

    private static Stream<String> flagsUnder(String parent) {
        return found("(?m)^  ([a-z]+) ", help(parent).replaceFirst("(?s)^.*?(\\nCommands:|$)", ""))
                .map(command -> (parent + " " + command).strip())
                .flatMap(command -> Stream.concat(
                        found(
                                        "(?<![\\w-])(--?(?:\\[no-])?[a-zA-Z][a-z-]*)(?=[=, ])",
                                        help(command).replaceFirst("(?s)^.*?\\n(?= +-)", ""))
                                .map(flag -> command + " " + flag),
                        flagsUnder(command)));
    }

    private static String help(String command) {
        return Call.of((command + " --help").strip().split(" ", -1)).out();
    }

    @Test
    void everyRuleIdStays() throws IOException {
        Released.assertListed(
                "rules.txt", Catalogue.BUILT_IN.all().stream().map(Rule::id).toList());
    }

    @Test
    void everyFieldAndChoiceOfTheInputStays() throws IOException {
        List<String> names = new ArrayList<>();
        JsonSchema.ofInput().get("$defs").forEachEntry((type, schema) -> addInputNames(type, schema, names));
        Released.assertListed("input.txt", names);
    }

    @Test
    void everyFieldOfTheResultsStays() throws IOException {
        List<String> names = new ArrayList<>();
        String ownFields = """
    {"type": "lot"}
    {"type": "contract", "id": "C", "rules": {"shrinkage.sieve": {"level": "require"}}}
    {"type": "shrinkage", "id": "S", "dishMass": 12, "dishAndWetSoil": 42, "dishAndDrySoil": 32, "wetVolume": 17, "dryVolume": 11, "extra": {}}
    """;
        for (String input : List.of(
                "../specs/examples", Released.FOLDER.resolve("template-en.xlsx").toString(), "-")) {
            addPaths(
                    "json",
                    JSON.readTree(Call.typing(ownFields, "check", input, "--format", "json", "--all")
                            .out()),
                    names);
        }
        RecordType.ALL.forEach(type -> type.quantities()
                .forEach(quantity -> names.add(type.code() + " gives " + quantity.name() + " in "
                        + quantity.siUnit().code() + " or " + quantity.usUnit().code())));
        String[] columns = Call.of("check", "../specs/examples", "--format", "csv")
                .out()
                .substring(1)
                .lines()
                .findFirst()
                .orElseThrow()
                .split(",(?=\")", -1);
        IntStream.range(0, columns.length)
                .forEach(place -> names.add("csv column %02d %s".formatted(place + 1, columns[place])));
        Released.assertListed("results.txt", names);
    }

    @Test
    void everyRouteStaysAndAnswers(@TempDir Path folder) throws Exception {
        List<String> routes = new ArrayList<>();
        try (LocalServer server =
                new LocalServer(Register.create(folder.resolve("road.db").toString(), Soilcheck.create()))) {
            JsonNode api = LocalServer.json(server.get("/api/v1/openapi.json"));
            for (Map.Entry<String, JsonNode> path : api.get("paths").properties()) {
                for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                    String route = method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey();
                    routes.add(route);
                    method.getValue()
                            .path("parameters")
                            .forEach(option -> routes.add(route + "?"
                                    + (option.has("$ref")
                                                    ? api.at(option.get("$ref")
                                                            .asText()
                                                            .substring(1))
                                                    : option)
                                            .get("name")
                                            .asText()));
                    assertThat((method.getKey().equals("get")
                                            ? server.get(path.getKey())
                                            : server.post(path.getKey(), LocalServer.JSON, ""))
                                    .statusCode())
                            .as(route)
                            .isNotIn(404, 405);
                }
            }
        }
        Released.assertListed("routes.txt", routes);
    }

    /** The workbooks, and their results, are those of commit 895067e. */
    @ParameterizedTest
    @ValueSource(strings = {"template-en.xlsx", "template-vi.xlsx"})
    void aReleasedTemplateReadsAsItDid(String template) throws IOException {
        Report report = Soilcheck.create()
                .check(List.of(new Readers(ReadingOptions.NONE).input(Released.FOLDER.resolve(template))));

        assertThat(report.basis().notices()).isEmpty();
        assertThat(report.results().stream()
                        .map(result -> result.id() + " " + result.verdict()
                                + result.quantities().values().stream()
                                        .map(quantity -> " " + quantity.name() + "="
                                                + quantity.amount().value().toPlainString()
                                                + quantity.amount().unit().code())
                                        .collect(Collectors.joining())))
                .containsExactlyElementsOf(Files.readAllLines(Released.FOLDER.resolve("template-results.txt")));
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static void addInputNames(String path, JsonNode schema, List<String> names) {
        schema.path("properties").forEachEntry((name, inner) -> {
            names.add(path + "." + name);
            addInputNames(path + "." + name, inner, names);
        });
        schema.path("enum")
                .valueStream()
                .filter(JsonNode::isTextual)
                .forEach(choice -> names.add(path + " = " + choice.asText()));
        Stream.concat(
                        schema.path("anyOf").valueStream(),
                        Stream.of(schema.path("items"), schema.path("additionalProperties")))
                .filter(JsonNode::isObject)
                .forEach(inner -> addInputNames(path, inner, names));
    }

    private static void addPaths(String path, JsonNode value, List<String> paths) {
        value.forEachEntry((name, inner) -> {
            paths.add(path + "." + name);
            if (!name.equals("quantities")) {
                addPaths(path + "." + name, inner, paths);
            }
        });
        if (value.isArray()) {
            value.forEach(item -> addPaths(path, item, paths));
        }
    }
}
