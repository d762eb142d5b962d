package org.soilcheck.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

class InputTest {
    private static final String CONE = Records.of("good", "cone {}").toString();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cone {'wetSoil':null}                               | input.missing-field | wetSoil             | needed
            cone {'wetSoil':true}                               | input.invalid-value | wetSoil             | not a number
            cone {'wetSoil':'1,486'}                            | input.invalid-value | wetSoil             | decimal comma
            cone {'wetSoil':'5 cm3'}                            | input.invalid-value | wetSoil             | does not fit
            cone {'wetSoil':'1e999'}                            | input.limit         | wetSoil             | too large
            cone {'wetSoil':-1}                                 | input.impossible    | wetSoil             | above zero
            cone {'soilTaer':1}                                 | input.unknown-field | soilTaer            | soilTare
            cone {'moisture':{'wet':5,'dry':6,'tare':1}}        | input.impossible    | moisture.dry        | above the wet
            cone {'moisture':[{'wet':5,'dry':4,'tare':-1}]}     | input.impossible    | moisture[0].tare    | negative
            cone {'sandAfter':9250}                             | input.impossible    | sandAfter           | cone alone
            cone {'retestOf':'bad'}                             | input.loop          | retestOf            | loop
            cone {'oversize':{'percent':101}}                   | input.impossible    | oversize.percent    | 0 to 100
            proctor {'standard':'BS 1377'}                      | input.invalid-value | standard            | 22TCN333-06
            proctor {'method':'I-B'}                            | input.invalid-value | method              | has no method
            pat {'dryVolume':18}                                | input.impossible    | dryVolume           | larger
            """)
    void namesTheFieldAndTheCauseAndChecksTheRest(String recipe, String rule, String field, String cause) {
        List<Result> results =
                Records.check(CONE + "\n" + Records.of("bad", recipe)).results();

        assertThat(results).extracting(Result::verdict).containsExactly(Verdict.CONFORMING, Verdict.UNREADABLE);
        assertThat(Records.raised(results.get(1))).containsExactly(rule + " FAIL");
        Finding fault = results.get(1).findings().get(0);
        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.source()).hasToString("tests.json:2");
        assertThat(fault.message(Language.EN)).contains(cause);
    }

    @Test
    void aBrokenRecordOfAListCostsOnlyItself() {
        Report report = Records.check("[\n {\"type\": \"lot\",\n  \"id\": oops},\n " + CONE + "\n]");
        assertThat(report.results())
                .extracting(result -> result.verdict() + " " + result.source().line())
                .containsExactly("UNREADABLE 3", "CONFORMING 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String charset, @TempDir Path folder) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.writeString(
                    folder.resolve("a.json"), mark + CONE.replace("good", "Đ1") + "\r\n", Charset.forName(charset));
            assertThat(Soilcheck.create().check(file).result("Đ1").orElseThrow().verdict())
                    .isEqualTo(Verdict.CONFORMING);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNamedPipeIsReadLikeAFile(@TempDir Path folder) throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        Process writer = new ProcessBuilder("sh", "-c", "printf %s \"$0\" > \"$1\"", CONE, pipe.toString()).start();

        assertThat(Soilcheck.create().check(pipe).results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.CONFORMING);
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void unknownKeysAreNamedAtEveryDepthAndBeforeTheFaultsBesideThem() {
        Result result = Records.check(
                        List.of(
                                Records.of(
                                        "a",
                                        "cone {'wetSoil':'x','last':null,'moisture':[{'wet':5,'dry':4,'tare':1},{'wet':5,'dry':4,'type':1}]}")))
                .results()
                .get(0);

        assertThat(result.findings())
                .extracting(Finding::field)
                .containsExactly("last", "wetSoil", "moisture[1].type", "moisture[1].tare");
    }

    @Test
    void aRepeatWarnsAndAClashOfIdsRefusesBoth() {
        assertThat(Records.raised(Records.check(CONE + "\n" + CONE).results().get(1)))
                .containsExactly("input.repeat WARN");
        assertThat(Records.check(CONE + "\n" + CONE.replace("5940", "5941")).results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.UNREADABLE, Verdict.UNREADABLE);
    }

    @Test
    void noDamageToTheExamplesCausesAnInternalFault() throws IOException {
        Random random = new Random(3);
        List<String> values =
                List.of("null", "0", "1e-9", "1e9", "-1", "0.5", "100", "\"x\"", "true", "[]", "{}", "\"SC-1\"");
        List<JsonNode> examples = Examples.records(Examples.ALL);
        for (int round = 0; round < 200; round++) {
            List<JsonNode> damaged =
                    examples.stream().<JsonNode>map(JsonNode::deepCopy).toList();
            for (JsonNode record : damaged) {
                List<String> names =
                        record.properties().stream().map(Map.Entry::getKey).toList();
                ((ObjectNode) record)
                        .set(
                                random.nextBoolean() ? "extra" : names.get(random.nextInt(names.size())),
                                Records.JSON.readTree(
                                        values.get(random.nextBoolean() ? 0 : random.nextInt(values.size()))));
            }
            for (Result result : Records.check(damaged).results()) {
                assertThat(Records.raised(result))
                        .as(() -> result.id() + result.findings().get(0).message(Language.EN))
                        .doesNotContain("internal.fault FAIL");
            }
        }
    }

    @Test
    void aProjectsRulesAddFindingsAndACompileErrorNamesItsLine(@TempDir Path folder) throws Exception {
        Path example = Path.of("../specs/examples/project-rules.drl");
        String light = Records.of("P", "proctor {}").toString().replace(":1.", ":0.");
        Result result = Soilcheck.create()
                .withRules(example)
                .check(List.of(Input.json("a", light)))
                .results()
                .get(0);
        assertThat(Records.raised(result)).containsExactly("project.light-fill FAIL");

        Path broken = Files.writeString(
                folder.resolve("b.drl"), Files.readString(example).replace("chainage != null", "chainag != null"));
        assertThatThrownBy(() -> Soilcheck.create().withRules(broken))
                .hasMessageContaining("b.drl:20:")
                .hasMessageContaining("chainag");
    }
}
