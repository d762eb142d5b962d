package org.soilcheck.engine.form;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.units.Scale;

/** What a field holds. The binder, the schema, the templates and the forms all work from these. */
public sealed interface Shape {
    /** A number, with the unit that its scale gives a bare one. */
    record Measure(Scale scale, Range range) implements Shape {}

    /** Free text, or the id of a record of the given class. */
    record Words(@Nullable Class<? extends Submission> names) implements Shape {}

    /** The fields that are none of the others. */
    enum Plain implements Shape {
        FLAG,
        DATE,
        CHAINAGE,
        REPORTED,
        EXTRA
    }

    /** One of a fixed set of codes. */
    record Choice(List<Coded> options) implements Shape {}

    /** A list. */
    record Series(Shape element) implements Shape {}

    /** An object whose keys the user chooses. */
    record Table(Shape value) implements Shape {}

    /** A value that may be written in any one of the group's forms. */
    record Either(Group forms) implements Shape {}

    /**
     * An object with named fields.
     *
     * @param components as the Java record has them
     * @param fields by name, as they are written: with inline components opened out
     */
    record Group(Constructor<?> constructor, List<Field> components, Map<String, Field> fields) implements Shape {}
}
