package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.plan.Plan;
import org.soilcheck.app.learn.plan.RequiredDegree;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Purpose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck plan}. */
@Command(sortOptions = false)
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--size", paramLabel = "SIZE")
    private @Nullable String size;

    @Option(names = "--oversize", paramLabel = "PERCENT")
    private @Nullable String oversize;

    @Option(names = "--sieve", paramLabel = "4.75|19")
    private @Nullable String sieve;

    @Option(names = "--purpose", paramLabel = "PURPOSE")
    private Purpose purpose = Purpose.ACCEPTANCE;

    @Option(names = "--cohesive", negatable = true)
    private @Nullable Boolean cohesive;

    @Option(names = "--layer", paramLabel = "LAYER")
    private @Nullable String layer;

    @Option(names = "--road", paramLabel = "CLASS")
    private @Nullable String road;

    @Mixin
    private LanguageOption language = new LanguageOption();

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Wording wording = language.wording();
        if (size == null
                && (oversize != null || sieve != null || cohesive != null || (layer == null && road == null))) {
            throw new BadCall(Phrase.of("call.plan"));
        }
        List<String> answers = new ArrayList<>();
        if (layer != null || road != null) {
            answers.add(degrees(wording));
        }
        if (size != null) {
            answers.add(methods(size, wording));
        }
        terminal.print(String.join("\n", answers));
        return ExitStatus.OK;
    }

    private String degrees(Wording wording) {
        StringBuilder text = new StringBuilder();
        for (RequiredDegree row : RequiredDegree.of(layer, road, wording)) {
            text.append("%s  %s\n  %s [%s]\n  %s: %s\n"
                    .formatted(
                            row.degree(),
                            row.layer(),
                            row.roads(),
                            row.cited(),
                            wording.say("field.preset"),
                            row.preset()));
            row.notes().forEach(note -> text.append("  ").append(note).append('\n'));
        }
        return text + "\n" + wording.say("plan.degree-caveat") + "\n";
    }

    private String methods(String largest, Wording wording) {
        Plan plan = Plan.of(new Plan.Typed(largest, oversize, sieve, cohesive), purpose, wording);
        StringBuilder text = new StringBuilder(plan.ground()).append('\n');
        for (Advice advice : plan.advice()) {
            text.append("\n%s  %s\n"
                    .formatted(
                            wording.say("plan.fit." + advice.fit().code()),
                            wording.say("plan.technique." + advice.technique().code())));
            advice.reasons().forEach(reason -> text.append(line("  ", reason)));
            advice.sizes().forEach(least -> text.append(line("  - ", least)));
        }
        return text.toString();
    }

    private String line(String lead, Advice.Line line) {
        Wording wording = language.wording();
        return lead + wording.say(line.text()) + " [" + wording.citation(line.citation()) + "]\n";
    }
}
