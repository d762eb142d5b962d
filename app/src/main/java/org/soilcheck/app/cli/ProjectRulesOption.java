package org.soilcheck.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Option;

/** The {@code --rules} option. */
final class ProjectRulesOption {
    @Option(
            names = "--rules",
            paramLabel = "FILE.drl",
            description = "Add a project's own rules. The file is code, and is trusted as code.")
    private List<Path> files = new ArrayList<>();

    Soilcheck checker() throws RuleFileException {
        Soilcheck checker = Soilcheck.create();
        for (Path file : files) {
            try {
                checker = checker.withRules(file);
            } catch (IOException | UncheckedIOException e) {
                throw new BadCall(file + ": the rule file cannot be read");
            }
        }
        return checker;
    }

    List<Path> files() {
        return files;
    }
}
