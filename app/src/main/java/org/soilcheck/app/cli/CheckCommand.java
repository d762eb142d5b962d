package org.soilcheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.output.Lots;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Shown;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Progress;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.run.RunOptions;
import org.soilcheck.intake.Readers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck check}. */
@Command(sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "PATH", descriptionKey = "paths")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT")
    private @Nullable Format format;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE")
    private @Nullable Path output;

    @Option(names = "--report", paramLabel = "full|lot|summary|review")
    private @Nullable ReportKind report;

    @Option(names = "--lot", paramLabel = "ID")
    private @Nullable String lot;

    @Mixin
    private AnnotateOption annotate = new AnnotateOption();

    @Option(names = "--all")
    private boolean all;

    @Option(names = "--only", paramLabel = "problems|lots")
    private Shown shown = Shown.ALL;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private LanguageOption language = new LanguageOption();

    @Mixin
    private ProjectRulesOption rules = new ProjectRulesOption();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, RuleFileException {
        Wording wording = language.wording();
        Format chosen = format != null ? format : formatFor(output);
        if (chosen.isBinary() && output == null && terminal.interactive()) {
            throw new BadCall(Phrase.of("call.binary").with("format", chosen.toString()));
        }
        ReportKind kind = report != null ? report : chosen.usualKind();
        chosen.requireFor(kind);
        if (shown != Shown.ALL && (chosen != Format.TEXT || kind != ReportKind.FULL)) {
            throw new BadCall(Phrase.of("call.only"));
        }
        InputFiles files = InputFiles.find(paths, terminal.in(), new Readers(reading.options(), annotate::take));
        OutputFile target = output == null
                ? null
                : new OutputFile(
                        output,
                        Stream.of(files.paths().stream(), rules.files().stream(), reading.files().stream())
                                .flatMap(Function.identity())
                                .toList());
        if (!files.skipped().isEmpty()) {
            terminal.err()
                    .println(wording.say(Phrase.of("cli.skipped")
                            .with("count", files.skipped().size())
                            .with("names", files.skippedNames())));
        }
        Progress progress =
                terminal.interactive() && target != null ? new ProgressLine(terminal.err(), wording) : Progress.NONE;
        Run run = Lots.only(
                rules.checker()
                        .read(
                                files.inputs(),
                                new RunOptions(chosen.carriesHashes() || kind == ReportKind.LOT, progress)),
                lot);
        ReportOptions options =
                new ReportOptions(language.language(), all, target == null && terminal.colours(), shown, kind);
        if (!chosen.carriesBasis()) {
            terminal.err().print(TextReport.basis(run.basis(), new ReportOptions(language.language(), all, false)));
            terminal.err().flush();
        }
        Summary summary = target == null
                ? chosen.write(run, options, terminal.out())
                : target.write(out -> chosen.write(run, options, out));
        if (summary.total() == 0) {
            terminal.err().println("soilcheck: " + wording.say("cli.no-records"));
        }
        annotate.write(run, files.inputs(), paths, terminal, wording);
        return ExitStatus.of(summary);
    }

    private static Format formatFor(@Nullable Path file) {
        if (String.valueOf(file).matches("(?i).*\\.(xls|doc)")) {
            throw BadCall.ofFile("extension", String.valueOf(file));
        }
        return Format.forFile(file);
    }
}
