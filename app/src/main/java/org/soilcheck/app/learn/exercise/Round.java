package org.soilcheck.app.learn.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** A run of exercises. The same seed and the same misses always give the same ones. */
public record Round(@Nullable Topic topic, Difficulty difficulty, long seed, Wording wording) {
    public static final int MOST_QUESTIONS = 200;
    /** One question in this many returns to a missed rule. */
    private static final int RETURN_EVERY = 3;

    /**
     * The exercise at a place in the round, from 0.
     *
     * @param missed the rules that the learner last got wrong
     */
    public Exercise exercise(int place, Set<String> missed) {
        List<String> deck = new ArrayList<>(RuleExamples.practised(topic));
        List<String> again = deck.stream().filter(missed::contains).toList();
        Collections.shuffle(deck, new Random(new SplittableRandom(seed).nextLong()));
        SplittableRandom random = new SplittableRandom(seed * MOST_QUESTIONS + place);
        long sheet = random.nextLong();
        String rule = !again.isEmpty() && place % RETURN_EVERY == RETURN_EVERY - 1
                ? again.get(random.nextInt(again.size()))
                : deck.get(place % deck.size());
        return Exercise.of(rule, difficulty, sheet, wording);
    }

    public String heading() {
        return wording.say(Phrase.of("train.heading")
                .with("topic", Phrase.of("train.topic." + (topic == null ? "all" : topic.code())))
                .with("difficulty", Phrase.of("train.difficulty." + difficulty.code()))
                .with("seed", String.valueOf(seed)));
    }

    /** The heading of the question at a place, from 0. */
    public String question(int place, int questions) {
        return wording.say(Phrase.of("train.question").with("number", place + 1).with("count", questions));
    }
}
