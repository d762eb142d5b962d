package org.soilcheck.app.learn.handbook;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.soilcheck.app.learn.example.JudgedExample;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Texts;

/** The handbook's entry for one rule, in one language. Its limits are the specs', and its examples are the engine's. */
public record Lesson(
        String id,
        String title,
        String requirement,
        List<RuleFacts.Statement> statements,
        List<Note> notes,
        List<Example> examples) {
    /** A headed paragraph. */
    public record Note(String heading, String text) {}

    /** What the engine said of a sheet. */
    public record Example(String heading, boolean faulty, String verdict, String finding, JudgedExample sheet) {}

    public static Lesson of(Rule rule, Wording wording) {
        List<Note> notes = new ArrayList<>();
        // A project's own rules have neither.
        for (String kind : List.of("why", "mistake")) {
            Texts.find(wording.language(), kind + "." + rule.id())
                    .ifPresent(text -> notes.add(new Note(wording.say("handbook." + kind), text)));
        }
        notes.add(new Note(wording.say("handbook.remedy"), rule.remedy().in(wording.language())));
        for (String reading : rule.readings()) {
            String key = "reading." + reading;
            notes.add(new Note(
                    wording.say("handbook.reading"),
                    "%s: %s %s"
                            .formatted(
                                    wording.say(key + ".where"),
                                    wording.say(key + ".text"),
                                    wording.say(key + ".read"))));
        }
        return new Lesson(
                rule.id(),
                rule.title().in(wording.language()),
                rule.requirement().in(wording.language()),
                new RuleFacts(rule, wording).statements(),
                notes,
                RuleExamples.existFor(rule.id())
                        ? List.of(example(rule, false, wording), example(rule, true, wording))
                        : List.of());
    }

    public String text() {
        StringJoiner text =
                new StringJoiner("\n", "", "\n").add(id + "  " + title).add("    " + requirement);
        for (RuleFacts.Statement statement : statements) {
            text.add("    [" + statement.cited() + "]");
            statement.limits().forEach(limit -> text.add("        " + limit));
        }
        notes.forEach(note -> text.add("  " + note.heading()).add("    " + note.text()));
        examples.forEach(example -> text.add("  " + example.heading() + " (" + example.verdict() + ")")
                .add("    " + example.finding()));
        return text.toString();
    }

    private static Example example(Rule rule, boolean faulty, Wording wording) {
        JudgedExample sheet = RuleExamples.example(rule.id(), faulty);
        return new Example(
                wording.say(faulty ? "handbook.failing" : "handbook.passing"),
                faulty,
                wording.say(sheet.subject().verdictLabel()),
                sheet.finding(rule.id())
                        .map(finding -> wording.say(finding.outcomeLabel()) + ": " + wording.message(finding))
                        .orElse(wording.say("handbook.read-cleanly")),
                sheet);
    }
}
