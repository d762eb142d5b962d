package org.soilcheck.app.cli;

import java.util.concurrent.Callable;

@picocli.CommandLine.Command(description = "Not written yet.")
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.err().println("not written yet");
        return ExitStatus.BAD_INPUT;
    }
}
