package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.form.BadValue;
import org.soilcheck.engine.form.NumberText;
import org.soilcheck.engine.plan.Planner;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Ground;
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
        Ground ground = ground();
        StringBuilder text =
                new StringBuilder(wording.say(Phrase.of("plan.ground").with("size", ground.size())));
        if (ground.oversize() != null) {
            text.append(' ')
                    .append(wording.say(Phrase.of("plan.retained")
                            .with("share", ground.oversize())
                            .with("sieve", ground.sieve())));
        }
        text.append('\n');
        for (Advice advice : Planner.plan(ground, purpose)) {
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

    private Ground ground() {
        Amount largest = amount("--size", size, Scale.SIEVE);
        require(largest.value().signum() > 0, Phrase.of("plan.bad-size"));
        List<Amount> sieves = Planner.sieves();
        Amount retaining = sieve != null
                ? amount("--sieve", sieve, Scale.SIEVE)
                : sieves.get(largest.isAbove(sieves.get(1)) ? 1 : 0);
        require(
                sieves.contains(retaining),
                Phrase.of("plan.bad-sieve").with("fine", sieves.get(0)).with("coarse", sieves.get(1)));
        Amount share = oversize == null ? null : amount("--oversize", oversize, Scale.PERCENTAGE);
        if (share != null) {
            require(
                    share.value().signum() >= 0 && share.value().compareTo(Decimals.HUNDRED) <= 0,
                    Phrase.of("plan.bad-share"));
            require(
                    share.value().signum() == 0 || largest.isAbove(retaining),
                    Phrase.of("plan.nothing-retained").with("size", largest).with("sieve", retaining));
        }
        return new Ground(largest, share, retaining, cohesive);
    }

    private Amount amount(String option, String typed, Scale scale) {
        try {
            NumberText number = NumberText.parse(typed, scale);
            return scale.read(number.number(), number.unit(), UnitSystem.SI)
                    .orElseThrow(() -> new BadCall(option + ": "
                            + language.wording().say(Phrase.of("plan.bad-unit").with("value", typed))));
        } catch (BadValue e) {
            throw new BadCall(
                    option + ": " + language.wording().say(e.at(option, typed).cause()));
        }
    }

    private void require(boolean holds, Phrase otherwise) {
        if (!holds) {
            throw new BadCall(language.wording().say(otherwise));
        }
    }
}
