package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.text.AccountText;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.rules.finding.Phrase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck inspect}. */
@Command(sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "PATH", descriptionKey = "paths")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--all")
    private boolean all;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private LanguageOption language = new LanguageOption();

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Account> accounts = new ArrayList<>();
        Run run = Soilcheck.create()
                .read(InputFiles.find(paths, terminal.in(), new Readers(reading.options(), accounts::add))
                        .inputs());
        ReportOptions options = new ReportOptions(language.language(), all, terminal.colours());
        for (Account account : accounts) {
            terminal.print(AccountText.of(account, options));
        }
        terminal.print(TextReport.basis(run.basis(), options));
        List<Result> refused = new ArrayList<>();
        run.forEach(result -> {
            if (result.type() == null) {
                refused.add(result);
            }
        });
        for (Result result : refused) {
            terminal.print(TextReport.result(result, options));
        }
        if (accounts.isEmpty() && refused.isEmpty()) {
            throw new BadCall(Phrase.of("cli.no-sheets"));
        }
        return !refused.isEmpty()
                ? ExitStatus.BAD_INPUT
                : accounts.stream().anyMatch(account -> account.tally().containsKey(Fate.UNREAD))
                        ? ExitStatus.INCOMPLETE
                        : ExitStatus.OK;
    }
}
