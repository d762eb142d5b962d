package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.soilcheck.app.learn.plan.BadGround;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.app.report.positions.BadLot;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.Versions;
import org.soilcheck.intake.options.BadAnswer;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command line: its subcommands, and how their failures become messages and exit statuses. */
@Command(
        name = "soilcheck",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = SoilcheckCommand.Version.class)
public final class SoilcheckCommand {
    /** So that it may come before the command too. */
    @Mixin
    LanguageOption language = new LanguageOption();

    private SoilcheckCommand() {}

    /** What to say when Java runs out of memory. */
    public static String outOfMemory(String... args) {
        return "soilcheck: " + new Wording(Usage.language(args)).say("call.memory");
    }

    public static int run(Terminal given, String... args) {
        WatchedStream output = new WatchedStream(given.out());
        Terminal terminal = new Terminal(given.in(), output, given.err(), given.interactive());
        CommandLine line = new CommandLine(new SoilcheckCommand());
        Map<String, Supplier<Object>> commands = commands(terminal);
        // Describing a command takes time, so a call that names one gets only that one.
        commands.forEach((name, command) -> {
            if (args.length == 0 || name.equals(args[0]) || !commands.containsKey(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true);
        Wording wording = new Wording(Usage.language(args));
        int status = line.setResourceBundle(Usage.help(wording.language()))
                .setDefaultValueProvider(option -> option instanceof CommandLine.Model.OptionSpec named
                                && named.longestName().equals("--lang")
                        ? wording.language().code()
                        : null)
                .setOut(out)
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((e, typed) -> misuse(e, terminal, wording))
                .setExecutionExceptionHandler((e, command, parsed) ->
                        output.failure().isPresent() ? ExitStatus.BAD_INPUT : failure(e, terminal, wording))
                .execute(args);
        out.flush();
        return output.failure()
                .map(unwritten -> failure(unwritten, terminal, wording))
                .orElse(status);
    }

    private static Map<String, Supplier<Object>> commands(Terminal terminal) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("inspect", () -> new InspectCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("register", () -> RegisterCommand.of(terminal));
        commands.put("rules", () -> new RulesCommand(terminal));
        commands.put("explain", () -> new ExplainCommand(terminal));
        commands.put("plan", () -> new PlanCommand(terminal));
        commands.put("locate", () -> new LocateCommand(terminal));
        commands.put("train", () -> new TrainCommand(terminal));
        commands.put("template", () -> new TemplateCommand(terminal));
        commands.put("schema", () -> new SchemaCommand(terminal));
        return commands;
    }

    private static int misuse(CommandLine.ParameterException e, Terminal terminal, Wording wording) {
        terminal.err().println("soilcheck: " + wording.say(Usage.fault(e)));
        terminal.err()
                .println(wording.say(Phrase.of("call.see")
                        .with("command", e.getCommandLine().getCommandSpec().qualifiedName())));
        return ExitStatus.BAD_INPUT;
    }

    private static int failure(Exception e, Terminal terminal, Wording wording) {
        Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
        Optional<Phrase> reason = usersFault(cause);
        terminal.err()
                .println("soilcheck: "
                        + wording.say(reason.orElseGet(
                                () -> Phrase.of("call.internal").with("detail", cause.toString()))));
        if (cause instanceof RegisterException refusal && refusal.kind() == RegisterException.Kind.REFUSED) {
            return ExitStatus.FAILED;
        }
        return reason.isPresent() ? ExitStatus.BAD_INPUT : ExitStatus.INTERNAL_FAULT;
    }

    private static Optional<Phrase> usersFault(Throwable cause) {
        if (cause instanceof BadCall call) {
            return Optional.of(call.reason);
        }
        if (cause instanceof InvalidPathException path) {
            // On Windows no name has a star, so one that is left is a pattern that matched nothing.

            return Optional.of(Phrase.of(path.getInput().contains("*") ? "call.no-match" : "call.bad-path")
                    .with("file", TextReport.printable(path.getInput())));
        }
        if (cause instanceof BadReport report) {
            return Optional.of(report.reason());
        }
        if (cause instanceof RegisterException refusal) {
            return Optional.of(refusal.reason());
        }
        if (cause instanceof BadAnswer answer) {
            return Optional.of(answer.reason());
        }
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof BadGround || cause instanceof BadLot || cause instanceof RuleFileException) {
            return Optional.of(Phrase.of("problem.as-said").with("text", message));
        }
        return cause instanceof IOException
                ? Optional.of(Phrase.of("call.unwritten").with("detail", message))
                : Optional.empty();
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
