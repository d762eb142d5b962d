package org.soilcheck.rules.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.drools.model.codegen.ExecutableModelProject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.soilcheck.rules.project.RuleFileException;
import org.soilcheck.specs.Rule;

/** A project's own rules, compiled while the program runs. A rule file is code, and is trusted as code. */
public record ProjectRules(List<Rule> rules, List<KieBase> bases, List<String> checksums) {
    public static final ProjectRules NONE = new ProjectRules(List.of(), List.of(), List.of());

    private static final AtomicInteger BUILDS = new AtomicInteger();

    public ProjectRules plus(RuleFile file, Set<String> recordTypes) throws RuleFileException {
        List<Rule> declared = file.declared(recordTypes);
        for (Rule rule : declared) {
            if (rules.stream().anyMatch(earlier -> earlier.id().equals(rule.id()))) {
                throw new RuleFileException(file.name(), 0, rule.id() + " is already a rule of another file");
            }
        }
        return new ProjectRules(
                join(rules, declared), join(bases, List.of(compile(file))), join(checksums, List.of(file.checksum())));
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static KieBase compile(RuleFile file) throws RuleFileException {
        // Drools' lambda extraction fails on facts that are records.
        System.setProperty("drools.externaliseCanonicalModelLambda", "false");
        Build whole = Build.of(file.source());
        if (whole.base() != null) {
            return whole.base();
        }
        // The compiler's own line numbers are those of generated Java, so find the first rule that breaks the build.
        List<String> lines = file.source().lines().toList();
        int culprit = 1;
        for (int start : file.ruleLines()) {
            Build before = Build.of(String.join("\n", lines.subList(0, start - 1)));
            if (before.base() == null) {
                throw new RuleFileException(file.name(), culprit, before.error());
            }
            culprit = start;
        }
        throw new RuleFileException(file.name(), culprit, whole.error());
    }

    private record Build(@Nullable KieBase base, String error) {
        static Build of(String source) {
            KieServices kie = KieServices.get();
            ReleaseId release = kie.newReleaseId("org.soilcheck", "project-rules", "0." + BUILDS.incrementAndGet());
            KieFileSystem files = kie.newKieFileSystem()
                    .generateAndWritePomXML(release)
                    .write("src/main/resources/project.drl", source.getBytes(UTF_8));
            try {
                KieBuilder builder = kie.newKieBuilder(files).buildAll(ExecutableModelProject.class);
                List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
                return errors.isEmpty()
                        ? new Build(kie.newKieContainer(release).getKieBase(), "")
                        : failed(errors.get(0).getText());
            } catch (RuntimeException e) {
                return failed(String.valueOf(e.getMessage()));
            } finally {
                kie.getRepository().removeKieModule(release);
            }
        }

        private static Build failed(String error) {
            return new Build(null, error.lines().findFirst().orElse(error));
        }
    }
}
