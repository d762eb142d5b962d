package org.soilcheck.app.learn.handbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.app.learn.example.DataSheet;
import org.soilcheck.app.learn.example.JudgedExample;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.app.report.model.Lists;
import org.soilcheck.app.report.model.Working;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;

/** A short course on one standard: the test's steps in order, each with its rules and the sums of one worked example. */
public record Course(Topic topic, String title, List<DataSheet> example, List<Step> steps, Wording wording) {
    private static final Properties PLAN = Lists.load("courses");

    /** A step of the test. */
    public record Step(String title, String text, List<Asked> rules, Working working) {}

    /** What a rule asks, and its limits in the standard that states it first. */
    public record Asked(String id, String title, String text, String cited, List<String> limits) {}

    public static Course of(Topic topic, Wording wording) {
        JudgedExample example = RuleExamples.example(PLAN.getProperty(topic.code() + ".example"), false);
        List<Step> steps = words(topic.code() + ".steps")
                .map(step -> step(topic.code() + "." + step, example, wording))
                .toList();
        return new Course(
                topic, wording.say("train.topic." + topic.code()), DataSheet.inBrief(example, wording), steps, wording);
    }

    /** The course for the terminal, a step at a time. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>(List.of(title + "\n\n" + wording.say("course.example") + "\n"
                + example.stream().map(DataSheet::text).collect(Collectors.joining("\n"))));
        for (Step step : steps) {
            StringJoiner text =
                    new StringJoiner("\n", "", "\n").add(heading(step)).add("  " + step.text());
            for (Asked rule : step.rules()) {
                text.add("  - %s [%s]: %s".formatted(rule.title(), rule.cited(), rule.text()));
                rule.limits().forEach(limit -> text.add("      " + limit));
            }
            step.working().steps().forEach(line -> text.add("  " + line.label() + ": " + line.sum() + line.result()));
            if (!step.working().legend().isEmpty()) {
                text.add("  " + wording.say("formula.legend") + ": "
                        + step.working().legendText());
            }
            texts.add(text.toString());
        }
        return texts;
    }

    public String heading(Step step) {
        return wording.say(Phrase.of("course.step")
                .with("number", steps.indexOf(step) + 1)
                .with("count", steps.size())
                .with("title", step.title()));
    }

    private static Step step(String key, JudgedExample example, Wording wording) {
        List<String> parts = words(key).toList();
        List<Asked> rules = parts.stream()
                .flatMap(id -> Catalogue.BUILT_IN.find(id).stream())
                .map(rule -> requirement(rule, wording))
                .toList();
        Result worked = example.report().results().stream()
                .filter(result -> parts.contains(requireNonNull(result.type()).code()))
                .findFirst()
                .orElse(example.subject());
        // One point shows the sum as well as five.
        List<Quantity> sums = requireNonNull(worked.worked()).sheet().working().stream()
                .filter(line -> parts.contains(line.name()) && line.point() <= 1)
                .toList();
        return new Step(
                wording.say("course." + key),
                wording.say("course." + key + ".text"),
                rules,
                Working.of(worked, sums, wording));
    }

    private static Asked requirement(Rule rule, Wording wording) {
        RuleFacts.Statement first = new RuleFacts(rule, wording).statements().get(0);
        return new Asked(
                rule.id(),
                rule.title().in(wording.language()),
                rule.requirement().in(wording.language()),
                first.cited(),
                first.limits());
    }

    private static Stream<String> words(String key) {
        return Pattern.compile("\\s+").splitAsStream(PLAN.getProperty(key));
    }
}
