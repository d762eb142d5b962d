package org.soilcheck.engine.form;

import java.lang.reflect.RecordComponent;
import org.soilcheck.rules.finding.Phrase;

/** A named field of a record, or of an object inside one. */
public record Field(String name, Shape shape, boolean required, boolean inline, RecordComponent component) {

    public Phrase label() {
        return Phrase.of("field." + name);
    }
}
