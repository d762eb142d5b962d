package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.soilcheck.engine.form.JsonSchema;
import picocli.CommandLine.Command;

/** {@code soilcheck schema}. */
@Command(description = "Print the JSON Schema of the input.")
final class SchemaCommand implements Callable<Integer> {
    private final Terminal terminal;

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        terminal.print(JsonSchema.ofInput().toPrettyString() + "\n");
        return ExitStatus.OK;
    }
}
