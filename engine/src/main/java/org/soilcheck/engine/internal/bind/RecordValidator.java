package org.soilcheck.engine.internal.bind;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.validator.HibernateValidator;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;

/** Runs Bean Validation on a bound record, and names each violation's field as it was written. */
final class RecordValidator {
    private static final Pattern STEP = Pattern.compile("([^.\\[]+)(?:\\[([^\\]]*)\\])?");
    private static final Validator VALIDATOR = Validation.byProvider(HibernateValidator.class)
            .configure()
            .ignoreXmlConfiguration()
            .messageInterpolator(new Keys())
            .buildValidatorFactory()
            .getValidator();

    private RecordValidator() {}

    static List<Fault> validate(Submission record, RecordType type, JsonNode json) {
        Set<ConstraintViolation<Submission>> violations = VALIDATOR.validate(record);
        if (violations.isEmpty()) {
            return List.of();
        }
        // A reading that is impossible by itself also contradicts its neighbours; one finding is enough.
        boolean outOfRange = violations.stream().anyMatch(violation -> measured(violation) != null);
        return violations.stream()
                .filter(violation -> !outOfRange
                        || measured(violation) != null
                        || violation.getMessage().startsWith(Contradictions.ABSENT))
                .map(violation -> fault(violation, type.shape(), json))
                .sorted(Comparator.comparing(Fault::field).thenComparing(Fault::rule))
                .toList();
    }

    private static @Nullable Measured measured(ConstraintViolation<Submission> violation) {
        return violation.getConstraintDescriptor().getAnnotation() instanceof Measured measured ? measured : null;
    }

    private static Fault fault(ConstraintViolation<Submission> violation, Shape.Group root, JsonNode json) {
        Place place = new Place("", root, json);
        for (Matcher step = STEP.matcher(violation.getPropertyPath().toString()); step.find(); ) {
            place = place.into(step.group(1));
            place = step.group(2) == null ? place : place.at(step.group(2));
        }
        Measured measured = measured(violation);
        String message = measured == null
                ? violation.getMessage()
                : "range." + measured.range().code();
        if (message.startsWith(Contradictions.ABSENT)) {
            return new Fault(
                    Fault.MISSING, place.path(), Fault.cause(message.substring(Contradictions.ABSENT.length())));
        }
        return new Fault(
                Fault.IMPOSSIBLE,
                place.path(),
                Fault.cause(message)
                        .with("value", place.json().isValueNode() ? place.json().asText() : "[…]"));
    }

    /** A place in a record. The Java path has steps for inline and alternative components, which the written one lacks. */
    private record Place(String path, Shape shape, JsonNode json) {
        Place into(String name) {
            Shape.Group group = shape instanceof Shape.Either either ? either.forms() : (Shape.Group) shape;
            Field field = group.components().stream()
                    .filter(component -> component.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> group.fields().get(name));
            return field.inline() || shape instanceof Shape.Either
                    ? new Place(path, field.shape(), json)
                    : new Place(path.isEmpty() ? name : path + "." + name, field.shape(), json.path(name));
        }

        Place at(String key) {
            if (shape instanceof Shape.Table table) {
                return new Place(path + "." + key, table.value(), json.path(key));
            }
            Shape element = ((Shape.Series) shape).element();
            return json.isArray()
                    ? new Place(path + "[" + key + "]", element, json.path(Integer.parseInt(key)))
                    : new Place(path, element, json);
        }
    }

    /** Leaves each message as the key that it is: the texts are put into words later, in the reader's language. */
    private static final class Keys implements MessageInterpolator {
        @Override
        public String interpolate(String key, Context context) {
            return key;
        }

        @Override
        public String interpolate(String key, Context context, Locale locale) {
            return key;
        }
    }
}
