package org.soilcheck.engine.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.Validation;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.form.Consistent;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.specs.Examples;

/** What the binder's short cuts rest on. */
class BinderTest {

    /** A key that two fields took would hide one that none takes. */
    @Test
    void noKeyBelongsToTwoFields() {
        assertThat(groups()).allSatisfy(group -> assertThat(names(group)).doesNotHaveDuplicates());
        assertThat(RecordType.ALL).noneMatch(type -> type.shape().fields().containsKey("type"));
    }

    /** A constraint of another kind would be checked only in a record that breaks one of these. */
    @Test
    void theValidatorHasOnlyConstraintsThatTheBinderLooksFor() {
        var validator = Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()
                .getValidator();
        Set<Class<?>> kinds = new HashSet<>();
        groups().forEach(group -> {
            BeanDescriptor bean =
                    validator.getConstraintsForClass(group.constructor().getDeclaringClass());
            Stream.<ElementDescriptor>concat(
                            Stream.of(bean),
                            bean.getConstrainedProperties().stream()
                                    .flatMap(property -> Stream.concat(
                                            Stream.of(property),
                                            property.getConstrainedContainerElementTypes().stream())))
                    .flatMap(element -> element.getConstraintDescriptors().stream())
                    .forEach(constraint -> kinds.add(constraint.getAnnotation().annotationType()));
        });

        assertThat(kinds).containsExactlyInAnyOrder(Measured.class, Consistent.class);
    }

    @Test
    void everyExampleWithAnyOneFigureSpoiltGetsWhatTheValidatorSaysOfIt() {
        int faulted = 0;
        for (JsonNode example : Examples.records(Examples.ALL)) {
            for (String pointer : figures(example, "").toList()) {
                for (int value : new int[] {-1, 0, 1_000_000}) {
                    JsonNode json = spoilt(example, JsonPointer.compile(pointer), value);
                    BoundRecord unchecked = Binder.again(json);
                    if (unchecked.submission() != null) {
                        List<Fault> expected = RecordValidator.validate(unchecked.submission(), unchecked.type(), json);
                        assertThat(Binder.bind(new RawRecord(json, Source.of("a", 1), null, List.of()))
                                        .faults())
                                .as("%s", json)
                                .isEqualTo(expected);
                        faulted += expected.isEmpty() ? 0 : 1;
                    }
                }
            }
        }
        assertThat(faulted).isGreaterThan(500);
    }

    private static Stream<String> figures(JsonNode node, String pointer) {
        return node.isNumber()
                ? Stream.of(pointer)
                : node.isArray()
                        ? IntStream.range(0, Math.min(2, node.size()))
                                .boxed()
                                .flatMap(i -> figures(node.get(i), pointer + "/" + i))
                        : node.propertyStream()
                                .flatMap(field -> figures(field.getValue(), pointer + "/" + field.getKey()));
    }

    private static JsonNode spoilt(JsonNode example, JsonPointer at, int value) {
        JsonNode copy = example.deepCopy();
        if (copy.at(at.head()) instanceof ArrayNode list) {
            list.set(at.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(at.head())).put(at.last().getMatchingProperty(), value);
        }
        return copy;
    }

    private static Stream<Shape.Group> groups() {
        return RecordType.ALL.stream().flatMap(type -> groupsIn(type.shape())).distinct();
    }

    private static Stream<Shape.Group> groupsIn(Shape shape) {
        if (shape instanceof Shape.Group group) {
            return Stream.concat(
                    Stream.of(group),
                    group.components().stream().map(Field::shape).flatMap(BinderTest::groupsIn));
        }
        return shape instanceof Shape.Either either
                ? groupsIn(either.forms())
                : shape instanceof Shape.Series series
                        ? groupsIn(series.element())
                        : shape instanceof Shape.Table table ? groupsIn(table.value()) : Stream.empty();
    }

    private static Stream<String> names(Shape.Group group) {
        return group.components().stream()
                .flatMap(field -> field.inline() ? names((Shape.Group) field.shape()) : Stream.of(field.name()));
    }
}
