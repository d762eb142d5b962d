package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.soilcheck.app.learn.plan.BadGround;
import org.soilcheck.app.report.output.TooManyResults;
import org.soilcheck.app.report.positions.BadLot;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.Versions;
import org.soilcheck.intake.options.BadAnswer;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: its subcommands, and how their failures become messages and exit statuses. */
@Command(
        name = "soilcheck",
        description = "Checks soil tests against their standards, and accepts or rejects compaction lots.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = SoilcheckCommand.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            " 0:nothing stands against the records",
            " 1:something is NONCONFORMING or REJECTED",
            " 2:a bad call, something UNREADABLE, or no record found",
            " 3:something is INCOMPLETE",
            "70:an internal fault"
        })
public final class SoilcheckCommand {
    private SoilcheckCommand() {}

    public static int run(Terminal given, String... args) {
        WatchedStream output = new WatchedStream(given.out());
        Terminal terminal = new Terminal(given.in(), output, given.err(), given.interactive());
        CommandLine line = new CommandLine(new SoilcheckCommand());
        Map<String, Supplier<Callable<Integer>>> commands = commands(terminal);
        // Describing a command takes time, so a call that names one gets only that one.
        commands.forEach((name, command) -> {
            if (args.length == 0 || name.equals(args[0]) || !commands.containsKey(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true);
        int status = line.setOut(out)
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((e, typed) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) ->
                        output.failure().isPresent() ? ExitStatus.BAD_INPUT : failure(e, terminal))
                .execute(args);
        out.flush();
        return output.failure().map(unwritten -> failure(unwritten, terminal)).orElse(status);
    }

    private static Map<String, Supplier<Callable<Integer>>> commands(Terminal terminal) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("inspect", () -> new InspectCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("rules", () -> new RulesCommand(terminal));
        commands.put("explain", () -> new ExplainCommand(terminal));
        commands.put("plan", () -> new PlanCommand(terminal));
        commands.put("locate", () -> new LocateCommand(terminal));
        commands.put("train", () -> new TrainCommand(terminal));
        commands.put("template", () -> new TemplateCommand(terminal));
        commands.put("schema", () -> new SchemaCommand(terminal));
        return commands;
    }

    private static int misuse(CommandLine.ParameterException e, Terminal terminal) {
        terminal.err().println("soilcheck: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT;
    }

    private static int failure(Exception e, Terminal terminal) {
        Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
        if (cause instanceof BadCall
                || cause instanceof BadGround
                || cause instanceof BadLot
                || cause instanceof TooManyResults
                || cause instanceof BadAnswer
                || cause instanceof RuleFileException) {
            terminal.err().println("soilcheck: " + cause.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        if (cause instanceof IOException) {
            terminal.err().println("soilcheck: the output could not be written: " + cause.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        terminal.err().println("soilcheck: internal fault: " + cause);
        return ExitStatus.INTERNAL_FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "soilcheck " + Versions.PROGRAM + " (rule set "
                        + Soilcheck.create().ruleSetVersion() + ")"
            };
        }
    }
}
