package org.soilcheck.rules.internal.fact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;

/** Two facts that a finding could tell apart must never share their findings. */
class FactKeyTest {
    private static final List<Amount> AMOUNTS = List.of(
            Amount.of("95", Unit.PERCENT),
            Amount.of("95.0", Unit.PERCENT),
            Amount.of("9.5", Unit.PERCENT),
            Amount.of("95", Unit.GRAM),
            Amount.of("0", Unit.GRAM),
            Amount.of("-1", Unit.GRAM),
            Amount.of("0.095", Unit.KILOGRAM),
            // 95 more than two to the 64th.
            Amount.of("18446744073709551711", Unit.GRAM),
            Amount.of("18446744073709551712", Unit.GRAM));

    static List<Class<?>> recurringFacts() throws IOException, ClassNotFoundException {
        Path sources = Path.of("src/main/java");
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(path -> path.toString().matches(".*[A-Z]\\w*\\.java"))
                    .toList()) {
                Class<?> type = Class.forName(
                        sources.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.'));
                types.add(type);
                types.addAll(List.of(type.getDeclaredClasses()));
            }
        }
        types.removeIf(type -> type.isInterface() || !Recurring.class.isAssignableFrom(type));
        return types;
    }

    @ParameterizedTest
    @MethodSource("recurringFacts")
    void factsHaveOneKeyOnlyIfEveryComponentIsTheSameToTheDigit(Class<?> type) throws ReflectiveOperationException {
        List<?> facts = samples(type);
        FactKey key = new FactKey();
        for (int kept = 0; kept < facts.size(); kept++) {
            key.fill((Recurring) facts.get(kept));
            long[] numbers = key.numbers();
            String[] texts = key.texts();
            for (int other = 0; other < facts.size(); other++) {
                key.fill((Recurring) facts.get(other));
                assertThat(key.matches(numbers, texts))
                        .as("%s and %s", facts.get(kept), facts.get(other))
                        .isEqualTo(kept == other);
            }
        }
    }

    /** Values that all differ. "Aa" and "BB" have one hash. */
    private static List<?> samples(Class<?> type) throws ReflectiveOperationException {
        if (type == Amount.class) {
            return AMOUNTS;
        } else if (type == boolean.class || type == Boolean.class) {
            return List.of(true, false);
        } else if (type == int.class) {
            return List.of(1, 0, -1);
        } else if (type == String.class) {
            return List.of("Aa", "BB", "");
        } else if (type == Set.class) {
            return List.of(Set.of("Aa"), Set.of("BB"), Set.of("Aa", "BB"), Set.of());
        }
        return type.isEnum() ? List.of(type.getEnumConstants()) : records(type);
    }

    /** One with the first sample of each component, and then with each component changed in turn. */
    private static List<Object> records(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        var constructor = type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        Object[] first = new Object[components.length];
        for (int i = 0; i < first.length; i++) {
            first[i] = samples(components[i].getType()).get(0);
        }
        List<Object> records = new ArrayList<>(List.of(constructor.newInstance(first)));
        for (int i = 0; i < first.length; i++) {
            List<Object> values = new ArrayList<>(samples(components[i].getType()));
            if (components[i].getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                values.add(null);
            }
            for (Object value : values.subList(1, values.size())) {
                Object[] changed = first.clone();
                changed[i] = value;
                records.add(constructor.newInstance(changed));
            }
        }
        return records;
    }
}
