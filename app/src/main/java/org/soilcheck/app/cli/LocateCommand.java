package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.positions.Positions;
import org.soilcheck.app.report.positions.TypedLot;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck locate}. */
@Command(sortOptions = false)
final class LocateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..*", paramLabel = "PATH", descriptionKey = "paths")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--lot", paramLabel = "ID")
    private String lot = "";

    @Option(names = "--from", paramLabel = "CHAINAGE")
    private String from = "";

    @Option(names = "--to", paramLabel = "CHAINAGE")
    private String to = "";

    @Option(names = "--width", paramLabel = "METRES")
    private String width = "";

    @Option(names = "--side", paramLabel = "left|right")
    private String side = "";

    @Option(names = "--count", paramLabel = "N")
    private String count = "";

    @Option(names = "--seed", paramLabel = "N")
    private @Nullable Integer seed;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE.html")
    private @Nullable Path output;

    @Mixin
    private LanguageOption language = new LanguageOption();

    LocateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Wording wording = language.wording();
        int drawn = seed != null ? seed : Positions.newSeed();
        if (drawn < 0 || drawn > Positions.LAST_SEED) {
            throw BadCall.outOfRange("--seed", 0, Positions.LAST_SEED);
        }
        if (output != null && !output.toString().matches("(?i).*\\.html?")) {
            throw BadCall.ofFile("not-html", output);
        }
        InputFiles files = InputFiles.find(paths, terminal.in(), new Readers(ReadingOptions.NONE));
        TypedLot typed = new TypedLot(lot, from, to, width, side, count);
        List<Positions> lots = (paths.isEmpty()
                        ? Stream.of(typed)
                        : lotsIn(files, wording).stream()
                                .map(each -> TypedLot.of(each).with(typed)))
                .map(each -> Positions.of(each, drawn, wording))
                .toList();
        if (output != null) {
            new OutputFile(output, files.paths()).write(out -> {
                out.write(Positions.html(lots, wording).getBytes(UTF_8));
                return lots;
            });
        }
        terminal.print(lots.stream().map(Positions::text).collect(Collectors.joining("\n")));
        return ExitStatus.OK;
    }

    private List<Result> lotsIn(InputFiles files, Wording wording) {
        List<Result> all = new ArrayList<>();
        Soilcheck.create().read(files.inputs()).forEach(result -> {
            if (result.type() == RecordType.LOT || result.type() == null) {
                all.add(result);
            }
        });
        List<Result> wanted = all.stream()
                .filter(result -> lot.isEmpty() || lot.equals(result.id()) || result.type() == null)
                .toList();
        for (Result result : wanted) {
            if (result.verdict() == Verdict.UNREADABLE) {
                Finding fault = result.raised().get(0);
                throw BadCall.saying(wording.placeOrClause(fault) + ": " + wording.message(fault));
            }
        }
        if (wanted.isEmpty()) {
            throw new BadCall(
                    lot.isEmpty()
                            ? Phrase.of("locate.no-lots")
                            : Spelling.unknown(
                                            "unknown-lot",
                                            lot,
                                            all.stream().map(Result::name).toList())
                                    .with("value", lot));
        }
        return wanted;
    }
}
