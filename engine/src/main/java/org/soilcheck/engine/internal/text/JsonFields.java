package org.soilcheck.engine.internal.text;

import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;

/** Names a field of a JSON file. */
public final class JsonFields {
    private JsonFields() {}

    /** JSON has no headings, so whoever mends it needs the key beside the label. */
    public static Phrase labelAndKey(String field) {
        Phrase label = Labels.ofField(field);
        return label.equals(Labels.quoted(field))
                ? label
                : Phrase.of("input.with-key").with("label", label).with("key", field);
    }
}
