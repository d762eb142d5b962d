package org.soilcheck.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.drools.model.Model;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.CanonicalKieModule;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieServices;
import org.kie.api.builder.KieFileSystem;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.session.RuleBases;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.JsonTrees;
import org.soilcheck.specs.Provisions;

/** Puts a changed edition or DRL file into the running engine. It reaches into private caches, since a rebuild for each takes a minute. */
final class Swaps {
    private static final AtomicInteger BUILDS = new AtomicInteger();

    private Swaps() {}

    static void edition(Path file, String text) throws Exception {
        String id = file.getFileName().toString().replace(".json", "");
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            Method read = Class.forName("org.soilcheck.specs.EditionReader")
                    .getDeclaredMethod("read", String.class, JsonNode.class);
            read.setAccessible(true);
            cache(Editions.class, "ALL").put(id, read.invoke(null, id, JsonTrees.read(parser)));
        }
        cache(Provisions.class, "COMPOSED").clear();
        cache(Limits.class, "CHOSEN").clear();
    }

    static void rules(Path file, String text) throws Exception {
        Path folder = requireNonNull(file.getParent());
        String name = folder.getFileName().toString();
        Model changed = compile(folder, file, text);
        Method built = RuleBases.class.getDeclaredMethod("model", String.class);
        built.setAccessible(true);
        for (List<String> packages : Stream.concat(
                        RecordType.ALL.stream()
                                .filter(RecordType::isJudged)
                                .map(type -> TypeDescriptor.of(type).rulePackages()),
                        Stream.of(List.of("plan"), List.of("contract")))
                .toList()) {
            if (packages.contains(name)) {
                List<Model> models = new ArrayList<>();
                for (String other : packages) {
                    models.add(other.equals(name) ? changed : (Model) built.invoke(null, other));
                }
                cache(RuleBases.class, "BUILT").put(packages, KieBaseBuilder.createKieBaseFromModel(models));
            }
        }
        cache(Class.forName("org.soilcheck.rules.internal.session.SessionPool"), "BY_PACKAGES")
                .clear();
    }

    private static Model compile(Path folder, Path changed, String text) throws Exception {
        System.setProperty("drools.externaliseCanonicalModelLambda", "false");
        KieServices kie = KieServices.get();
        KieFileSystem sources = kie.newKieFileSystem()
                .generateAndWritePomXML(kie.newReleaseId("mutants", "mutant", "1." + BUILDS.incrementAndGet()));
        for (Path file : Mutants.files(folder)) {
            sources.write(
                    "src/main/resources/org/soilcheck/drl/" + folder.getFileName() + "/" + file.getFileName(),
                    file.equals(changed) ? text : Files.readString(file));
        }
        CanonicalKieModule module = (CanonicalKieModule) kie.newKieBuilder(sources)
                .buildAll(ExecutableModelProject.class)
                .getKieModule();
        kie.getRepository().removeKieModule(module.getReleaseId());
        ClassLoader compiled = new ClassLoader(Swaps.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = module.getBytes(name.replace('.', '/') + ".class");
                return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
            }
        };
        String model = new String(module.getBytes(CanonicalKieModule.getModelFileWithGAV(module.getReleaseId())), UTF_8)
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow();
        return compiled.loadClass(model)
                .asSubclass(Model.class)
                .getConstructor()
                .newInstance();
    }

    @SuppressWarnings("unchecked") // Reflection has lost the types.
    private static Map<Object, Object> cache(Class<?> owner, String name) throws ReflectiveOperationException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return (Map<Object, Object>) field.get(null);
    }
}
