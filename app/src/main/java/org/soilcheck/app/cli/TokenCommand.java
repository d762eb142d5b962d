package org.soilcheck.app.cli;

import java.io.IOException;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code soilcheck register token}. */
@Command
final class TokenCommand {
    private final Terminal terminal;

    TokenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command
    int add(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "NAME", descriptionKey = "user") String name)
            throws IOException, RuleFileException {
        terminal.print(db.open().users().addToken(name) + "\n");
        return ExitStatus.OK;
    }

    @Command
    int remove(
            @Mixin RegisterOption db, @Parameters(index = "1", paramLabel = "ID", descriptionKey = "token") String id)
            throws RuleFileException {
        db.open().users().removeToken(id.replaceFirst("\\..*", ""));
        return ExitStatus.OK;
    }
}
