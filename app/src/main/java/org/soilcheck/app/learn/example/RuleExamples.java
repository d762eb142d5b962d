package org.soilcheck.app.learn.example;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes, for a rule, a submission that meets it or one that breaks it, and has the engine judge it. */
public final class RuleExamples {
    private static final Map<String, Scenario> BY_RULE = Stream.of(
                    CompactionSheets.scenarios(),
                    SandConeSheets.scenarios(),
                    PitSheets.scenarios(),
                    CylinderSheets.scenarios(),
                    GaugeSheets.scenarios(),
                    RequirementSheets.scenarios(),
                    VerificationSheets.scenarios(),
                    CompressionSheets.scenarios(),
                    ShrinkageSheets.scenarios(),
                    LotSheets.scenarios(),
                    InputSheets.scenarios())
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableMap(Scenario::rule, scenario -> scenario));

    private RuleExamples() {}

    public static boolean existFor(String rule) {
        return BY_RULE.containsKey(rule);
    }

    /** The rules that have exercises, under one topic or under all. */
    public static List<String> practised(@Nullable Topic topic) {
        return BY_RULE.values().stream()
                .filter(scenario -> scenario.topic() != null && (topic == null || scenario.topic() == topic))
                .map(Scenario::rule)
                .sorted()
                .toList();
    }

    public static JudgedExample make(String rule, boolean faulty, Difficulty difficulty, long seed) {
        ExampleBuilder example = new ExampleBuilder(seed, faulty, difficulty);
        requireNonNull(BY_RULE.get(rule), rule).maker().accept(example);
        return JudgedExample.judge(example.records(), example.text());
    }

    /** The handbook's example, which is always the same. */
    public static JudgedExample example(String rule, boolean faulty) {
        return make(rule, faulty, Difficulty.EASY, 1);
    }
}
