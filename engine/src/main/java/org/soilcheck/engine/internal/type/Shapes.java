package org.soilcheck.engine.internal.type;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Extra;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.lot.Preset;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.specs.PresetRow;

/** Describes the records of {@code calc} from their own declarations. */
public final class Shapes {
    private record Part(Class<?> record, Scale supplied) {}

    private static final Map<Part, Shape.Group> DESCRIBED = new ConcurrentHashMap<>();
    private static final Map<Class<?>, Shape.Group> SUBMISSIONS = new ConcurrentHashMap<>();
    private static final Map<Class<?>, Shape> PLAIN = Map.of(
            Boolean.class,
            Shape.Plain.FLAG,
            LocalDate.class,
            Shape.Plain.DATE,
            Chainage.class,
            Shape.Plain.CHAINAGE,
            Extra.class,
            Shape.Plain.EXTRA);

    private Shapes() {}

    public static Shape.Group of(Class<? extends Submission> type) {
        Shape.Group known = SUBMISSIONS.get(type);
        return known != null ? known : SUBMISSIONS.computeIfAbsent(type, Shapes::ofPart);
    }

    /** Also for a record inside a submission, if its fields have their own scales. */
    public static Shape.Group ofPart(Class<?> type) {
        return group(type, Scale.NUMBER);
    }

    /** Describing a record describes its parts, which {@code computeIfAbsent} does not allow. */
    private static Shape.Group group(Class<?> record, Scale supplied) {
        Part part = new Part(record, supplied);
        Shape.Group known = DESCRIBED.get(part);
        if (known == null) {
            known = describe(record, supplied);
            DESCRIBED.put(part, known);
        }
        return known;
    }

    private static Shape.Group describe(Class<?> record, Scale supplied) {
        List<Field> components = new ArrayList<>();
        Map<String, Field> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getRecordComponents()) {
            Supplies supplies = component.getAnnotation(Supplies.class);
            Shape shape = shape(component.getGenericType(), component, supplies == null ? supplied : supplies.value());
            boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            Field field = new Field(
                    component.getName(), shape, !optional, component.isAnnotationPresent(Inline.class), component);
            components.add(field);
            fields.putAll(field.inline() ? ((Shape.Group) shape).fields() : Map.of(field.name(), field));
        }
        // A record that has gained fields also keeps its earlier constructor.
        Constructor<?> constructor = Arrays.stream(record.getConstructors())
                .filter(each -> each.getParameterCount() == components.size())
                .findFirst()
                .orElseThrow();
        // It spares each call a look at its caller.
        constructor.setAccessible(true);
        return new Shape.Group(constructor, List.copyOf(components), Collections.unmodifiableMap(fields));
    }

    private static Shape shape(Type type, RecordComponent component, Scale supplied) {
        if (type instanceof ParameterizedType generic) {
            Type element = generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1];
            if (element.equals(ReportedValue.class)) {
                return Shape.Plain.REPORTED;
            }
            Shape inner = shape(element, component, supplied);
            return generic.getRawType().equals(List.class) ? new Shape.Series(inner) : new Shape.Table(inner);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Amount.class) {
            Measured measured = component.getAnnotation(Measured.class);
            return new Shape.Measure(
                    measured.value() == Scale.SUPPLIED ? supplied : measured.value(), measured.range());
        }
        if (plain == String.class) {
            Names names = component.getAnnotation(Names.class);
            return new Shape.Words(names == null ? null : names.value());
        }
        if (plain.isEnum()) {
            return new Shape.Choice(List.of(plain.asSubclass(Coded.class).getEnumConstants()));
        }
        if (plain == Preset.class) {
            return new Shape.Choice(PresetRow.ALL.stream()
                    .<Coded>map(row -> new Preset(row.code(), Amount.percent(row.minCompaction()), row.effort()))
                    .toList());
        }
        if (PLAIN.containsKey(plain)) {
            return PLAIN.get(plain);
        }
        return plain.isAnnotationPresent(OneOf.class)
                ? new Shape.Either(group(plain, supplied))
                : group(plain, supplied);
    }
}
