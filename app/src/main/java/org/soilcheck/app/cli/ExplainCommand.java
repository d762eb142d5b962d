package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.soilcheck.app.learn.handbook.Lesson;
import org.soilcheck.app.learn.handbook.RuleIndex;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code soilcheck explain}. */
@Command
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "RULE|CLAUSE", descriptionKey = "words")
    private List<String> words = new ArrayList<>();

    @Mixin
    private LanguageOption language = new LanguageOption();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String query = String.join(" ", words);
        Wording wording = language.wording();
        List<Rule> rules = RuleIndex.find(query);
        if (rules.isEmpty()) {
            String near = RuleIndex.suggest(query, wording.language()).stream()
                    .map(rule -> "\n  " + rule.id() + "  " + rule.title().in(wording.language()))
                    .collect(Collectors.joining());
            throw BadCall.saying(wording.say(Phrase.of(near.isEmpty() ? "handbook.unknown" : "handbook.near")
                            .with("query", query))
                    + near);
        }
        terminal.print(
                rules.stream().map(rule -> Lesson.of(rule, wording).text()).collect(Collectors.joining("\n")));
        return ExitStatus.OK;
    }
}
