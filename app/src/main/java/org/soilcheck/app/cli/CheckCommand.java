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
@Command(description = "Check tests and lots, and give each a verdict.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files and folders; - is standard input.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES} (default: by the name of --output, else text).")
    private @Nullable Format format;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "Write to a file instead of standard output.")
    private @Nullable Path output;

    @Option(names = "--all", description = "Also show the checks that passed, and the working.")
    private boolean all;

    @Option(
            names = "--only",
            paramLabel = "problems|lots",
            description = "In text, print only the records that have findings, or only the lots.")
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
            throw new BadCall("--format " + chosen + " is not for a terminal; add --output FILE");
        }
        if (shown != Shown.ALL && chosen != Format.TEXT) {
            throw new BadCall("--only is for --format text; " + chosen + " always has every record");
        }
        InputFiles files = InputFiles.find(paths, terminal.in(), new Readers(reading.options()));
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
        Run run = rules.checker().read(files.inputs(), new RunOptions(chosen.carriesHashes(), progress));
        ReportOptions options =
                new ReportOptions(language.language(), all, target == null && terminal.colours(), shown);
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
        return ExitStatus.of(summary);
    }

    private static Format formatFor(@Nullable Path file) {
        if (String.valueOf(file).matches("(?i).*\\.(xls|docx?)")) {
            throw new BadCall(file + ": no format is written under that extension; see --format");
        }
        return Format.forFile(file);
    }
}
