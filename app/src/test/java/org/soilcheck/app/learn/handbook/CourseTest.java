package org.soilcheck.app.learn.handbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.app.learn.exercise.Round;
import org.soilcheck.app.testing.Call;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class CourseTest {
    @ParameterizedTest
    @EnumSource(Topic.class)
    void everyStepHasItsRulesAndTheCourseHasSums(Topic topic) {
        for (Language language : Language.values()) {
            Course course = Course.of(topic, new Wording(language));
            assertThat(course.steps())
                    .hasSizeBetween(3, 6)
                    .allMatch(step -> !step.rules().isEmpty())
                    .filteredOn(step -> !step.working().steps().isEmpty())
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    void aCourseIsInTheOrderOfTheTestAndEndsInItsExercises() {
        assertThat(Call.typing("q\n", "train", "--course", "T191", "--seed", "1")
                        .out())
                .containsSubsequence(
                        "Calibrate the cone",
                        "Dig the hole",
                        "VH = (m5 − m6 − Cc) / DB",
                        "find its moisture",
                        "Compare with the reference",
                        "AASHTO T 191, sand cone; medium",
                        "Question 1 of 10");
    }

    @ParameterizedTest
    @EnumSource(Topic.class)
    void aboveEasyEveryThirdQuestionIsACalculation(Topic topic) {
        for (Difficulty difficulty : Difficulty.values()) {
            Round round = new Round(topic, difficulty, 5, new Wording(Language.EN));
            assertThat(IntStream.range(0, 9)
                            .filter(place -> round.exercise(place, Set.of()).quantity() != null))
                    .hasSize(difficulty == Difficulty.EASY ? 0 : 3);
        }
    }

    @Test
    void aShortRoundMeetsEveryTopic() {
        Round round = new Round(null, Difficulty.EASY, 3, new Wording(Language.EN));
        List<String> rules = IntStream.range(0, Topic.values().length)
                .mapToObj(place -> round.exercise(place, Set.of()).rule())
                .toList();
        assertThat(Topic.values())
                .allSatisfy(topic -> assertThat(rules).containsAnyElementsOf(RuleExamples.practised(topic)));
    }
}
