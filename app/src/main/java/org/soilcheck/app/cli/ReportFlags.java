package org.soilcheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.output.LotAnnex;
import org.soilcheck.app.report.output.Lots;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Shown;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.text.Language;
import picocli.CommandLine.Option;

/** The options that say which report is written of a run, and where. */
final class ReportFlags {
    @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "report-format")
    private @Nullable Format format;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE")
    private @Nullable Path output;

    @Option(names = "--report", paramLabel = "full|lot|summary|review")
    private @Nullable ReportKind report;

    @Option(names = "--lot", paramLabel = "ID")
    private @Nullable String lot;

    @Option(names = "--all")
    private boolean all;

    @Option(names = "--only", paramLabel = "problems|lots")
    private Shown shown = Shown.ALL;

    /** Refuses what cannot be done before any input is read. Null stands for standard output. */
    @Nullable
    OutputFile target(Terminal terminal, List<Path> inputs) throws IOException {
        if (format().isBinary() && output == null && terminal.interactive()) {
            throw new BadCall(Phrase.of("call.binary").with("format", format().toString()));
        }
        format().requireFor(kind());
        if (shown != Shown.ALL && (format() != Format.TEXT || kind() != ReportKind.FULL)) {
            throw new BadCall(Phrase.of("call.only"));
        }
        return output == null ? null : new OutputFile(output, inputs);
    }

    boolean needsHashes() {
        return format().carriesHashes() || kind() == ReportKind.LOT;
    }

    Run narrowed(Run run) {
        return Lots.only(run, lot);
    }

    /** Returns the exit status. */
    int write(
            Run run,
            @Nullable OutputFile target,
            Terminal terminal,
            Language language,
            Function<Result, LotAnnex> annexes)
            throws IOException {
        Format chosen = format();
        ReportOptions options =
                new ReportOptions(language, all, target == null && terminal.colours(), shown, kind(), annexes);
        if (!chosen.carriesBasis()) {
            terminal.err().print(TextReport.basis(run.basis(), new ReportOptions(language, all, false)));
            terminal.err().flush();
        }
        Summary summary = target == null
                ? chosen.write(run, options, terminal.out())
                : target.write(out -> chosen.write(run, options, out));
        if (summary.total() == 0) {
            terminal.err().println("soilcheck: " + options.wording().say("cli.no-records"));
        }
        return ExitStatus.of(summary);
    }

    private ReportKind kind() {
        return report != null ? report : format().usualKind();
    }

    private Format format() {
        if (format == null && String.valueOf(output).matches("(?i).*\\.(xls|doc)")) {
            throw BadCall.ofFile("extension", String.valueOf(output));
        }
        return format != null ? format : Format.forFile(output);
    }
}
