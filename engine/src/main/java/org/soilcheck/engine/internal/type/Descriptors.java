package org.soilcheck.engine.internal.type;

import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.soilcheck.calc.form.Submission;

/** The list of descriptors. The compiler writes it from their {@code @AutoService}, so nothing below a test method imports it. */
public final class Descriptors {
    private static final Map<Class<?>, TypeQuantities> BY_RECORD = new HashMap<>();

    static {
        for (TypeQuantities descriptor : ServiceLoader.load(TypeQuantities.class, Descriptors.class.getClassLoader())) {
            BY_RECORD.put(descriptor.recordClass(), descriptor);
        }
    }

    private Descriptors() {}

    public static TypeQuantities of(Class<? extends Submission> recordClass) {
        TypeQuantities descriptor = BY_RECORD.get(recordClass);
        if (descriptor == null) {
            throw new IllegalStateException("META-INF/services lists no descriptor for " + recordClass);
        }
        return descriptor;
    }
}
