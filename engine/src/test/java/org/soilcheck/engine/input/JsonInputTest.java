package org.soilcheck.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

class JsonInputTest {
    private static final String CONE = Records.of("good", "cone {}").toString();

    private static List<String> outline(String text) {
        return Records.check(text).results().stream()
                .map(result -> result.verdict() == Verdict.UNREADABLE
                        ? result.findings().get(0).source().line() + " "
                                + result.findings().get(0).message(Language.EN)
                        : result.source().line() + " " + result.id())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"id":"a","id":"b"}    | given twice
            42                     | must be a JSON object
            {"id":oops}            | not valid JSON
            {"id":1e99999999999}   | number longer
            """)
    void aBrokenRecordIsNamedAndItsNeighbourIsReadOnOneLineOrMany(String broken, String cause) {
        for (String gap : List.of("", "\n", "\r\n  ")) {
            List<String> results = outline("[" + gap + broken + "," + gap + CONE + gap + "]");

            assertThat(results).hasSize(2);
            assertThat(results.get(0)).startsWith(gap.isEmpty() ? "1 " : "2 ").contains(cause);
            assertThat(results.get(1)).isEqualTo(gap.isEmpty() ? "1 good" : "3 good");
        }
    }

    @Test
    void aListThatIsCutShortSaysSo() {
        assertThat(outline("[" + CONE + ",\n"))
                .containsExactly("1 good", "2 The list of records has no closing bracket; the file may be cut short.");
    }

    @Test
    void aFaultInARecordOfManyLinesNamesItsOwnLine() {
        assertThat(outline("""

                {"type": "compaction", "id": "P", "standard": "other",
                 "points": [
                   {"dryDensity": 1.7, "moisture": 8},
                   {"dryDensity": 1.8,
                    "moisture": {"wet": 9, "dry": 8,
                                 "tare": "x"}}]}
                """))
                .containsExactly("7 Points, no. 2 – Moisture – Tin (points[1].moisture.tare): \"x\" is not a number.");
    }

    @Test
    void eachLimitAdmitsItsOwnSizeAndNoMore() {
        for (int excess = 0; excess <= 1; excess++) {
            ObjectNode text =
                    Records.of("T", "cone {}").put("remarks", "x".repeat(InputLimits.TEXT_CHARACTERS + excess));
            ObjectNode list = Records.of("T", "specimen {}");
            ArrayNode heights = list.putArray("heights");
            IntStream.range(0, InputLimits.LIST_ITEMS + excess).forEach(any -> heights.add(100));
            String nested = CONE.replace(
                    "}",
                    ",\"extra\":{\"a\":" + "[".repeat(InputLimits.NESTING - 2 + excess)
                            + "]".repeat(InputLimits.NESTING - 2 + excess) + "}}");
            int links = InputLimits.REFERENCE_DEPTH + excess;
            String chain = IntStream.rangeClosed(0, links)
                    .mapToObj(n -> Records.of("R" + n, n == 0 ? "cone {}" : "cone {'retestOf':'R" + (n - 1) + "'}")
                            .toString())
                    .collect(Collectors.joining("\n"));

            for (String input : List.of(text.toString(), list.toString(), nested, chain)) {
                assertThat(Records.check(input).results().stream()
                                .anyMatch(
                                        result -> result.finding("input.limit").isPresent()))
                        .as(input.substring(0, 120))
                        .isEqualTo(excess == 1);
            }
        }
    }

    @Test
    void anInputThatCannotBeOpenedOrReadGetsAResultAndNoHash(@TempDir Path folder) {
        Input locked = new Input(
                "locked",
                () -> {
                    throw new AccessDeniedException("locked");
                },
                new JsonReader());
        Input broken = new Input("broken", InputStream::nullInputStream, (name, in, intake) -> {
            throw new IllegalStateException("planted");
        });

        Report report = Soilcheck.create()
                .check(List.of(
                        Input.json(folder.resolve("none.json")),
                        locked,
                        Input.json(folder),
                        broken,
                        Input.json("sound", CONE)));

        assertThat(report.results().subList(0, 4))
                .map(result -> result.findings().get(0).message(Language.EN))
                .satisfiesExactly(
                        none -> assertThat(none).contains("no such file"),
                        denied -> assertThat(denied).containsPattern("may not be read"),
                        notAFile -> assertThat(notAFile).containsPattern("(could|may) not be read"),
                        fault -> assertThat(fault).contains("planted"));
        assertThat(report.result("good").orElseThrow().verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(report.summary().internalFaults()).isOne();
        assertThat(report.basis().inputs())
                .filteredOn(input -> input.sha256() != null)
                .extracting(Basis.InputDigest::name)
                .containsExactly("sound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "\t"})
    void afterABrokenRecordTheNextIsTheOneAtItsIndentation(String indent) {
        String inner = indent + "  {\"id\":\"inner\"}]},\n";
        String broken = indent + "{\"id\":oops,\"points\":[\n" + inner;
        String reordered = "{\"lab\":\"A\"," + CONE.substring(1);

        assertThat(outline("[\n" + broken + indent + reordered + "\n]"))
                .hasSize(2)
                .last()
                .isEqualTo("4 good");
    }
}
