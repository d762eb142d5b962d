package org.soilcheck.rules.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** The compiled DRL. Each type of record has a rule base of its own packages, built when it is first needed. */
public final class RuleBases {
    private static final String MODEL_LIST = "/META-INF/kie/org.soilcheck/soilcheck-rules/drools-model";
    private static final List<String> MODEL_CLASSES = modelClasses();
    private static final Map<List<String>, KieBase> BUILT = new ConcurrentHashMap<>();

    private RuleBases() {}

    /** The rule base of the given DRL packages, such as {@code sandcone}. */
    public static KieBase of(List<String> packages) {
        return BUILT.computeIfAbsent(
                packages,
                names -> KieBaseBuilder.createKieBaseFromModel(
                        names.stream().map(RuleBases::model).toList()));
    }

    private static Model model(String name) {
        String prefix = "org.soilcheck.drl." + name + ".";
        String model = MODEL_CLASSES.stream()
                .filter(candidate -> candidate.startsWith(prefix))
                .findFirst()
                .orElseThrow();
        try {
            return Class.forName(model).asSubclass(Model.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The rules were not compiled: " + model, e);
        }
    }

    private static List<String> modelClasses() {
        try (InputStream in = RuleBases.class.getResourceAsStream(MODEL_LIST)) {
            return new String(requireNonNull(in, MODEL_LIST).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
