package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import org.soilcheck.register.Users;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.User;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck register user}. A password is never an argument, since other users of the computer can see those. */
@Command
final class UserCommand {
    private static final String PASSWORD_VARIABLE = "SOILCHECK_PASSWORD";

    private final Terminal terminal;

    UserCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command
    int add(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "NAME", descriptionKey = "user") String name,
            @Option(names = "--role", required = true, paramLabel = "viewer|submitter|engineer") Role role)
            throws IOException, RuleFileException {
        db.open().users().add(name, role, askPassword(db.wording()));
        return ExitStatus.OK;
    }

    @Command
    int remove(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "NAME", descriptionKey = "user") String name)
            throws RuleFileException {
        db.open().users().remove(name);
        return ExitStatus.OK;
    }

    @Command
    int password(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "NAME", descriptionKey = "user") String name)
            throws IOException, RuleFileException {
        db.open().users().setPassword(name, askPassword(db.wording()));
        return ExitStatus.OK;
    }

    @Command
    int list(@Mixin RegisterOption db) throws IOException, RuleFileException {
        Users users = db.open().users();
        for (User user : users.all()) {
            terminal.print(String.join(
                                    "\t",
                                    user.name(),
                                    user.role().code(),
                                    String.join(" ", users.tokensOf(user.name())))
                            .strip()
                    + "\n");
        }
        return ExitStatus.OK;
    }

    private String askPassword(Wording wording) throws IOException {
        String given = System.getenv(PASSWORD_VARIABLE);
        if (given != null) {
            return given;
        }
        if (!terminal.interactive()) {
            return requireNonNullElse(new BufferedReader(new InputStreamReader(terminal.in(), UTF_8)).readLine(), "");
        }
        Console console = requireNonNull(System.console());
        char[] typed = console.readPassword("%s: ", wording.say("register.password"));
        if (typed == null
                || !Arrays.equals(typed, console.readPassword("%s: ", wording.say("register.password-again")))) {
            throw new BadCall(Phrase.of("call.passwords"));
        }
        return new String(typed);
    }
}
