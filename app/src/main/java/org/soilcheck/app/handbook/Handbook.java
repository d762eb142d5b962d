package org.soilcheck.app.handbook;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.soilcheck.app.catalogue.RuleFacts;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.Rule;

/** Explains rules from the specs, and from what the engine finds in the example submissions. */
public final class Handbook {
    private final Wording wording;
    private final List<Result> examples;

    public Handbook(Wording wording) {
        this.wording = wording;
        examples = Stream.of(Examples.STANDARDS, Examples.PROJECT)
                .map(names -> names.stream()
                        .map(name -> Input.json(name, Examples.text(name)))
                        .toList())
                .flatMap(inputs -> Soilcheck.create().check(inputs).results().stream())
                .toList();
    }

    public String explain(Rule rule) {
        StringJoiner text = new StringJoiner("\n", "", "\n");
        text.add(rule.id() + "  " + rule.title().in(wording.language()));
        text.add("    " + rule.requirement().in(wording.language()));
        for (RuleFacts.Statement statement : new RuleFacts(rule, wording).statements()) {
            text.add("    [" + statement.cited() + "]");
            statement.limits().forEach(limit -> text.add("        " + limit));
        }
        text.add(section("remedy", rule.remedy().in(wording.language())));
        example(rule, outcome -> outcome == Outcome.PASS).ifPresent(found -> text.add(section("passing", found)));
        example(rule, Outcome::isRaised).ifPresent(found -> text.add(section("failing", found)));
        for (String id : rule.readings()) {
            text.add(section(
                    "reading",
                    "%s: %s %s"
                            .formatted(
                                    wording.say("reading." + id + ".where"),
                                    wording.say("reading." + id + ".text"),
                                    wording.say("reading." + id + ".read"))));
        }
        return text.toString();
    }

    private Optional<String> example(Rule rule, Predicate<Outcome> wanted) {
        return examples.stream()
                .flatMap(result -> result.finding(rule.id()).stream()
                        .filter(finding -> wanted.test(finding.outcome()))
                        .map(finding -> "%s (%s) %s: %s"
                                .formatted(
                                        result.id(),
                                        result.source(),
                                        wording.say("outcome." + finding.outcome()),
                                        wording.message(finding))))
                .findFirst();
    }

    private String section(String heading, String body) {
        return "  " + wording.say("handbook." + heading) + "\n    " + body;
    }
}
