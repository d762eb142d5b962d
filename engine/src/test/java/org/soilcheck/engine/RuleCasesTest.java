package org.soilcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Language;

class RuleCasesTest {
    /** These need a lot, and have their cases in the classes that extend {@link OneLot}. */
    private static final Pattern OF_LOTS = Pattern.compile(
            "lot\\..*|verification\\..*|retest\\..*|reference.method|acceptance.moisture|screen.(too-uniform|just-above-limit|outlier|reference-switch)");

    private static final String ALWAYS_RAISED = "field-density.readings";

    @TestFactory
    Stream<DynamicTest> everyRuleHasCasesOnBothSides() {
        return Catalogue.BUILT_IN.all().stream()
                .filter(rule -> !rule.types().isEmpty()
                        && !rule.family().equals("input")
                        && !OF_LOTS.matcher(rule.id()).matches())
                .flatMap(rule -> {
                    List<String> cases =
                            Records.read(rule.id() + ".txt").lines().toList();
                    assertThat(cases)
                            .as(rule.id())
                            .anyMatch(line -> line.startsWith(rule.id().equals(ALWAYS_RAISED) ? "WARN" : "PASS"))
                            .anyMatch(line -> line.matches("(FAIL|WARN|MISSING).*"));
                    return cases.stream()
                            .map(line -> DynamicTest.dynamicTest(rule.id() + ": " + line, () -> run(rule.id(), line)));
                });
    }

    @Test
    void everyRuleIsCitedAndWordedInBothLanguages() throws IOException {
        StringBuilder lotCases = new StringBuilder();
        try (Stream<Path> tests = Files.walk(Path.of("src/test/java/org/soilcheck/engine/internal/method"))) {
            for (Path test : tests.filter(Files::isRegularFile).toList()) {
                lotCases.append(Files.readString(test));
            }
        }
        for (Rule rule : Catalogue.BUILT_IN.all()) {
            assertThat(rule.citation().basis() != Citation.Basis.STANDARD
                            || rule.citation().clause() != null)
                    .as(rule.id())
                    .isTrue();
            for (Language language : Language.values()) {
                assertThat(List.of(rule.title(), rule.requirement(), rule.remedy()))
                        .allMatch(text -> !text.in(language).isBlank());
            }
            if (OF_LOTS.matcher(rule.id()).matches()) {
                assertThat(lotCases).contains(rule.id() + " ");
            }
        }
    }

    @Test
    void bothLanguagesHaveTheSameKeys() throws IOException {
        Path texts = Path.of("../specs/src/main/resources/texts");
        try (Stream<Path> files = Files.list(texts.resolve("en"))) {
            for (Path english : files.toList()) {
                assertThat(keys(texts.resolve("vi").resolve(english.getFileName())))
                        .isEqualTo(keys(english));
            }
        }
    }

    private static Set<String> keys(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts.stringPropertyNames();
    }

    /** A case is {@code OUTCOME [saying|without words] | record | another finding | id = other record | ...}. */
    private static void run(String rule, String line) {
        String[] cells = line.split("\\|", -1);
        String[] wanted = cells[0].strip().split(" ", 3);
        Outcome outcome = Outcome.valueOf(wanted[0]);
        List<ObjectNode> records = new ArrayList<>(List.of(Records.of("subject", cells[1])));
        Arrays.stream(cells)
                .skip(3)
                .map(other -> other.split("=", 2))
                .forEach(other -> records.add(Records.of(other[0].strip(), other[1])));
        List<String> expected = new ArrayList<>(outcome.isRaised() ? List.of(rule + " " + outcome) : List.of());
        if (cells.length > 2 && !cells[2].isBlank()) {
            expected.addAll(List.of(cells[2].strip().split(", ", -1)));
        }

        Result result = Records.check(records).results().get(0);

        assertThat(Records.raised(result)).as(rule + ": " + line).containsExactlyInAnyOrderElementsOf(expected);
        Finding finding = result.finding(rule).orElseThrow();
        assertThat(finding.outcome()).as(rule + ": " + line).isEqualTo(outcome);
        assertThat(finding.observations())
                .extracting(seen -> seen.part() + " " + seen.measured() + " " + seen.field())
                .as(line)
                .doesNotHaveDuplicates();
        if (wanted.length > 1) {
            assertThat(finding.message(Language.EN).contains(wanted[2]))
                    .as(line + " gave " + finding.message(Language.EN))
                    .isEqualTo(wanted[1].equals("saying"));
        }
    }
}
