package org.soilcheck.app.learn.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;

class RuleExamplesTest {
    private static final int SEEDS = 30;

    private static final String ALWAYS_RAISED = "field-density.readings";

    static Stream<String> illustrated() {
        // No typed JSON record can raise these.
        return Catalogue.BUILT_IN.all().stream()
                .map(Rule::id)
                .filter(id -> !Set.of(
                                "internal.fault", "input.ignored", "input.unread", "input.answered", "lot.changes")
                        .contains(id));
    }

    @ParameterizedTest
    @MethodSource("illustrated")
    void thePlantedFaultIsTheOnlyOneAndSoundSheetsHaveNone(String rule) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Difficulty difficulty = List.of(Difficulty.values()).get((seed - 1) % 3);
            assertThat(RuleExamples.make(rule, true, difficulty, seed).raised().stream()
                            .map(Finding::id)
                            .filter(id -> id.equals(rule) || !id.equals(ALWAYS_RAISED))
                            .distinct())
                    .as("%s, faulty, seed %d", rule, seed)
                    .containsExactlyInAnyOrder(
                            rule.equals("lot.copied-tests")
                                    ? new String[] {rule, "screen.duplicate-readings"}
                                    : new String[] {rule});
            JudgedExample sound = RuleExamples.make(rule, false, difficulty, seed);
            assertThat(sound.raised().stream()
                            .filter(finding -> !finding.id().equals(ALWAYS_RAISED) || finding.outcome() != Outcome.WARN)
                            .map(Finding::id))
                    .as("%s, sound, seed %d", rule, seed)
                    .isEmpty();
            if (!rule.startsWith("input.")) {
                assertThat(sound.finding(rule).map(Finding::outcome))
                        .as("%s, seed %d", rule, seed)
                        .contains(rule.equals(ALWAYS_RAISED) ? Outcome.WARN : Outcome.PASS);
            }
        }
    }

    @Test
    void everyRuleOfAStandardHasAnExercise() {
        // The exception can never FAIL: it only says that a standard gives no limit.
        assertThat(RuleExamples.practised(null))
                .containsAll(Catalogue.BUILT_IN.all().stream()
                        .filter(rule -> rule.citation().basis() == Citation.Basis.STANDARD)
                        .map(Rule::id)
                        .filter(id -> !id.equals("comparison.precision-stated"))
                        .toList());
        assertThat(RuleExamples.practised(Topic.LOTS)).contains("lot.compaction", "lot.test-count");
    }
}
