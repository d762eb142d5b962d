package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.soilcheck.engine.form.JsonSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code soilcheck schema}. */
@Command
final class SchemaCommand implements Callable<Integer> {
    private final Terminal terminal;

    /** The schema has no words, but the help does. */
    @Mixin
    LanguageOption language = new LanguageOption();

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        terminal.print(JsonSchema.ofInput().toPrettyString() + "\n");
        return ExitStatus.OK;
    }
}
