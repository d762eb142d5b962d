package org.soilcheck.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.text.UnicodeText;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.run.RunOptions;
import org.soilcheck.rules.internal.project.ProjectRules;
import org.soilcheck.rules.internal.project.RuleFile;
import org.soilcheck.rules.internal.session.RuleBases;
import org.soilcheck.rules.project.RuleFileException;
import org.soilcheck.specs.Catalogue;

/**
 * Checks soil tests against their standards, and accepts or rejects compaction lots.
 *
 * <p>An instance is immutable, and any number of threads may share it. Bad input never throws: it gets an
 * {@code UNREADABLE} result that names the place and the cause. Records may name each other across the inputs of one
 * call.
 */
public final class Soilcheck {
    private final ProjectRules project;
    private final Catalogue catalogue;

    private Soilcheck(ProjectRules project) {
        this.project = project;
        catalogue = Catalogue.BUILT_IN.plus(project.rules());
    }

    /** A checker with the product's own rules. */
    public static Soilcheck create() {
        return new Soilcheck(ProjectRules.NONE);
    }

    /**
     * A checker that also has the rules of a project's DRL file. The file is code, and runs with this program's rights.
     *
     * @throws RuleFileException if it does not compile; the message names the line
     */
    public Soilcheck withRules(Path drl) throws IOException, RuleFileException {
        try (BufferedReader text = UnicodeText.open(Files.newInputStream(drl))) {
            Set<String> types = RecordType.ALL.stream()
                    .filter(RecordType::isJudged)
                    .map(RecordType::code)
                    .collect(Collectors.toSet());
            return new Soilcheck(
                    project.plus(new RuleFile(drl.toString(), text.lines().collect(Collectors.joining("\n"))), types));
        }
    }

    /** Checks JSON and JSON Lines files. */
    public Report check(Path... files) {
        return check(Arrays.stream(files).map(Input::json).toList());
    }

    /** Checks any inputs. */
    public Report check(List<Input> inputs) {
        return read(inputs).report();
    }

    /** Reads the inputs, for a run whose results are too many to hold at once. */
    public Run read(List<Input> inputs) {
        return read(inputs, RunOptions.DEFAULT);
    }

    /** The same, with a say in hashing and a report of progress. */
    public Run read(List<Input> inputs, RunOptions options) {
        return new Run(inputs, catalogue, project, ruleSetVersion(), options);
    }

    /** Starts loading the rule engine on another thread, so that the first check comes sooner. */
    public static void warmUp() {
        Thread loader = new Thread(
                () -> {
                    RuleBases.of(TypeDescriptor.of(RecordType.SAND_CONE).rulePackages())
                            .newKieSession()
                            .dispose();
                },
                "soilcheck-warm-up");
        loader.setDaemon(true);
        loader.start();
    }

    /** The program's version; a checksum of its limits, rules and arithmetic; and one of each project rule file. */
    public String ruleSetVersion() {
        return Stream.concat(Stream.of(Versions.PROGRAM, Versions.SOURCES), project.checksums().stream())
                .collect(Collectors.joining("+"));
    }

    /** Every rule, with its citation and texts. */
    public Catalogue catalogue() {
        return catalogue;
    }
}
