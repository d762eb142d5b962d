package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.soilcheck.app.report.output.LotAnnex;
import org.soilcheck.engine.run.Progress;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.run.RunOptions;
import org.soilcheck.intake.Readers;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code soilcheck check}. */
@Command(sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "PATH", descriptionKey = "paths")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private ReportFlags report = new ReportFlags();

    @Mixin
    private AnnotateOption annotate = new AnnotateOption();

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
        InputFiles files = InputFiles.find(paths, terminal.in(), new Readers(reading.options(), annotate::take));
        OutputFile target = report.target(
                terminal,
                Stream.of(files.paths(), rules.files(), reading.files())
                        .flatMap(List::stream)
                        .toList());
        files.saySkipped(terminal, wording);
        Progress progress =
                terminal.interactive() && target != null ? new ProgressLine(terminal.err(), wording) : Progress.NONE;
        Run run = report.narrowed(rules.checker().read(files.inputs(), new RunOptions(report.needsHashes(), progress)));
        int status = report.write(run, target, terminal, language.language(), lot -> LotAnnex.NONE);
        annotate.write(run, files.inputs(), paths, terminal, wording);
        return status;
    }
}
