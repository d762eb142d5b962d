package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.plan.Plan;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Purpose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck plan}. */
@Command(description = "Say which tests suit a soil, and how big each must be.")
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--size",
            required = true,
            paramLabel = "SIZE",
            description = "The largest particle: 37.5 (mm), '3/4 in' or 'No. 4'.")
    private String size = "";

    @Option(names = "--oversize", paramLabel = "PERCENT", description = "The share retained on the sieve.")
    private @Nullable String oversize;

    @Option(
            names = "--sieve",
            paramLabel = "4.75|19",
            description = "The sieve of --oversize (default: the coarser one that holds anything back).")
    private @Nullable String sieve;

    @Option(
            names = "--purpose",
            paramLabel = "PURPOSE",
            description = "density, acceptance (K in the field), compaction or strength (default: acceptance).")
    private Purpose purpose = Purpose.ACCEPTANCE;

    @Option(names = "--cohesive", negatable = true, description = "Whether the soil stands unconfined.")
    private @Nullable Boolean cohesive;

    @Mixin
    private LanguageOption language = new LanguageOption();

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Wording wording = language.wording();
        Plan plan = Plan.of(new Plan.Typed(size, oversize, sieve, cohesive), purpose, wording);
        StringBuilder text = new StringBuilder(plan.ground()).append('\n');
        for (Advice advice : plan.advice()) {
            text.append("\n%s  %s\n"
                    .formatted(
                            wording.say("plan.fit." + advice.fit().code()),
                            wording.say("plan.technique." + advice.technique().code())));
            advice.reasons().forEach(reason -> text.append(line("  ", reason)));
            advice.sizes().forEach(least -> text.append(line("  - ", least)));
        }
        terminal.print(text.toString());
        return ExitStatus.OK;
    }

    private String line(String lead, Advice.Line line) {
        Wording wording = language.wording();
        return lead + wording.say(line.text()) + " [" + wording.citation(line.citation()) + "]\n";
    }
}
