package org.soilcheck.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.app.report.register.RegisterWords;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The register that a command works on, and the rules and the language that it works with. */
final class RegisterOption {
    @Parameters(index = "0", paramLabel = "DB", descriptionKey = "db")
    private String address = "";

    @Mixin
    private LanguageOption language = new LanguageOption();

    @Mixin
    private ProjectRulesOption rules = new ProjectRulesOption();

    Register open() throws RuleFileException {
        return Register.open(address, checker());
    }

    String address() {
        return address;
    }

    Soilcheck checker() throws RuleFileException {
        return rules.checker();
    }

    /** What no output may overwrite. */
    List<Path> files() {
        return Stream.concat(
                        address.startsWith("jdbc:")
                                ? Stream.empty()
                                : Stream.of("", "-wal", "-shm").map(ending -> Path.of(address + ending)),
                        rules.files().stream())
                .toList();
    }

    Wording wording() {
        return language.wording();
    }

    RegisterWords words() {
        return new RegisterWords(wording());
    }
}
