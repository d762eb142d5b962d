package org.soilcheck.app.learn.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.learn.example.DataSheet;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.testing.Call;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class TrainTest {
    private static final Wording ENGLISH = new Wording(Language.EN);

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyExerciseCanBeShownAndHasOneRightAnswer(Language language) {
        Wording wording = new Wording(language);
        for (String rule : RuleExamples.practised(null)) {
            for (int seed = 0; seed < 8; seed++) {
                Exercise exercise = Exercise.of(
                        rule, List.of(Exercise.Kind.values()).get(seed % 3), Difficulty.HARD, seed, wording);
                assertThat(DataSheet.inBrief(exercise.sheet(), wording))
                        .allSatisfy(sheet -> assertThat(sheet.text()).isNotBlank());
                assertThat(exercise.working()).isNotEmpty();
                if (exercise.options().isEmpty()) {
                    assertThat(exercise.mark(exercise.answer())).as(rule).contains(true);
                    assertThat(exercise.mark("987654")).contains(false);
                } else {
                    assertThat(exercise.options())
                            .as(rule)
                            .doesNotHaveDuplicates()
                            .filteredOn(option -> exercise.mark(option).orElseThrow())
                            .hasSize(1);
                }
            }
        }
    }

    @Test
    void marksAHoleWorkedOutByHandWithADecimalComma() {
        Exercise exercise = IntStream.range(0, 200)
                .mapToObj(seed -> Exercise.of(
                        "sand-cone.hole-volume", Exercise.Kind.CALCULATION, Difficulty.MEDIUM, seed, ENGLISH))
                .filter(candidate -> candidate.question().contains("Hole volume ("))
                .findFirst()
                .orElseThrow();
        JsonNode sheet = exercise.sheet().records().get(0);
        double litres = (sheet.get("sandBefore").asDouble()
                        - sheet.get("sandAfter").asDouble()
                        - sheet.get("coneCorrection").asDouble())
                / sheet.get("sandDensity").asDouble()
                / 1000;
        assertThat(exercise.mark(String.format(Locale.GERMANY, "%.3f L", litres)))
                .contains(true);
        assertThat(exercise.mark(String.format(Locale.GERMANY, "%.1f", litres * 1010)))
                .contains(false);
        assertThat(exercise.mark("12 kg")).isEmpty();
    }

    @Test
    void asksAgainAfterAMistypedAnswerAndEndsWithTheInput() {
        Call call =
                Call.typing("what\n1\n", "train", "--seed", "7", "--difficulty", "easy", "--standard", "AASHTO T 191");
        assertThat(call.status()).isZero();
        assertThat(call.out())
                .containsOnlyOnce("Type the number")
                .contains("Question 2 of 10")
                .doesNotContain("Question 3")
                .containsPattern("Score: [01]/1\\R  [01]/1  ");
    }

    @Test
    void aMissedRuleComesBack() {
        Round round = new Round(null, Difficulty.EASY, 3, ENGLISH);
        assertThat(IntStream.range(0, 9)
                        .mapToObj(place ->
                                round.exercise(place, Set.of("shrinkage.oven")).rule()))
                .filteredOn("shrinkage.oven"::equals)
                .hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void printsTheSamePaperForTheSameSeedWithTheAnswersOnlyInTheKey(@TempDir Path folder) throws IOException {
        Call.of("train", "--seed", "5", "--paper", folder + "/a.html", "--key", folder + "/key.html");
        Call.of("train", "--seed", "5", "--paper", folder + "/b.html");
        String working = new Round(null, Difficulty.MEDIUM, 5, ENGLISH)
                .exercise(0, Set.of())
                .working()
                .get(0);
        assertThat(Files.readString(folder.resolve("a.html")))
                .isEqualTo(Files.readString(folder.resolve("b.html")))
                .contains("Question 10 of 10")
                .doesNotContain(working);
        assertThat(Files.readString(folder.resolve("key.html"))).contains(working);
    }
}
