package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.plan.Plan;
import org.soilcheck.app.learn.plan.RequiredDegree;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Purpose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck plan}. */
@Command(
        description = "Say which tests suit a soil and how big each must be, or which K a layer needs.",
        sortOptions = false)
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "The largest particle: 37.5 (mm), '3/4 in' or 'No. 4'.")
    private @Nullable String size;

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

    @Option(
            names = "--layer",
            paramLabel = "LAYER",
            description = "For its K: fill-top, fill-body, natural-ground, cut-top or cut-below.")
    private @Nullable String layer;

    @Option(
            names = "--road",
            paramLabel = "CLASS",
            description =
                    "For its K: I to VI; urban-expressway, main-street, collector-street or local-street; major or minor.")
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
            throw new BadCall(
                    "give --size for the tests that suit a soil, or --layer or --road for the K that is needed");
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
            text.append("%s  %s\n  %s [%s]\n  preset: %s\n"
                    .formatted(row.degree(), row.layer(), row.roads(), row.cited(), row.preset()));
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
