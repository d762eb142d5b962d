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
    @Option(names = "--rules", paramLabel = "FILE.drl")
    private List<Path> files = new ArrayList<>();

    Soilcheck checker() throws RuleFileException {
        Soilcheck checker = Soilcheck.create();
        for (Path file : files) {
            try {
                checker = checker.withRules(file);
            } catch (IOException | UncheckedIOException e) {
                throw BadCall.ofFile("rule-file", file);
            }
        }
        return checker;
    }

    List<Path> files() {
        return files;
    }
}
