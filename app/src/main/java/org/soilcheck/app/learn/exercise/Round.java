package org.soilcheck.app.learn.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** A run of exercises. The same seed and the same misses always give the same ones. */
public record Round(@Nullable Topic topic, Difficulty difficulty, long seed, Wording wording) {
    public static final int MOST_QUESTIONS = 200;
    /** One question in this many returns to a missed rule and, above easy, another is a calculation. */
    private static final int RETURN_EVERY = 3;

    /**
     * The exercise at a place in the round, from 0.
     *
     * @param missed the rules that the learner last got wrong
     */
    public Exercise exercise(int place, Set<String> missed) {
        List<String> deck = deck();
        List<String> again = deck.stream().filter(missed::contains).toList();

        SplittableRandom random = new SplittableRandom(seed * MOST_QUESTIONS + place);
        long sheet = random.nextLong();
        String rule = !again.isEmpty() && place % RETURN_EVERY == RETURN_EVERY - 1
                ? again.get(random.nextInt(again.size()))
                : deck.get(place % deck.size());
        Exercise.Kind kind = random.nextBoolean() ? Exercise.Kind.VERDICT : Exercise.Kind.CLAUSE;
        if (difficulty == Difficulty.EASY || place % RETURN_EVERY != 1) {
            return Exercise.of(rule, kind, difficulty, sheet, wording);
        }
        // Not every rule's sheet has a sum, so the last rules of the deck stand in.
        return Stream.concat(
                        Stream.of(rule),
                        IntStream.range(0, deck.size())
                                .mapToObj(back -> deck.get(Math.floorMod(-place - back, deck.size()))))
                .map(each -> Exercise.of(each, Exercise.Kind.CALCULATION, difficulty, sheet, wording))
                .filter(exercise -> exercise.quantity() != null)
                .findFirst()
                .orElseThrow();
    }

    /** Every rule once, shuffled, and dealt from each topic in turn so that a short round meets them all. */
    private List<String> deck() {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<List<String>> piles = new ArrayList<>();
        for (Topic each : topic == null ? List.of(Topic.values()) : List.of(topic)) {
            List<String> pile = new ArrayList<>(RuleExamples.practised(each));
            Collections.shuffle(pile, random);
            piles.add(pile);
        }
        Collections.shuffle(piles, random);
        return IntStream.range(0, piles.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(depth ->
                        piles.stream().filter(pile -> depth < pile.size()).map(pile -> pile.get(depth)))
                .toList();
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
