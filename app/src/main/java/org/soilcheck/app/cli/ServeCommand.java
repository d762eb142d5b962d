package org.soilcheck.app.cli;

import java.util.concurrent.Callable;

@picocli.CommandLine.Command(description = "Not written yet.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.err().println("not written yet");
        return ExitStatus.BAD_INPUT;
    }
}
