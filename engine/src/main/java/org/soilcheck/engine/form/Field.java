package org.soilcheck.engine.form;

import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;

/** A named field of a record, or of an object inside one. */
public record Field(String name, Shape shape, boolean required, boolean inline, RecordComponent component) {

    /** Its name for people. */
    public Phrase label() {
        return Phrase.of("field." + name);
    }

    /** This field's value in the record that it belongs to. */
    public @Nullable Object valueIn(Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
