package org.soilcheck.calc.form;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ConstraintValidatorContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;

/** Runs a record's cross-field checks without a validation provider, which this module does not have. */
public final class CrossChecks {
    private CrossChecks() {}

    /** Each contradiction found, as "field: cause". */
    public static List<String> contradictions(CrossChecked record) {
        List<String> found = new ArrayList<>();
        Contradictions collector = new Contradictions(recording(ConstraintValidatorContext.class, "", found));
        record.crossCheck(collector);
        assertThat(collector.none()).isEqualTo(found.isEmpty());
        return found;
    }

    private static <T> T recording(Class<T> step, String said, List<String> found) {
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "buildConstraintViolationWithTemplate" ->
                recording(method.getReturnType(), (String) arguments[0], found);
            case "addPropertyNode" -> recording(method.getReturnType(), arguments[0] + ": " + said, found);
            case "addConstraintViolation" -> {
                found.add(said);
                yield null;
            }
            default -> null;
        };
        return step.cast(Proxy.newProxyInstance(step.getClassLoader(), new Class<?>[] {step}, handler));
    }
}
