package org.soilcheck.calc.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Runs a record's cross-field checks without a validation provider, which this module does not have. */
public final class CrossChecks {
    private CrossChecks() {}

    /** Each contradiction found, as "field: cause". */
    public static List<String> contradictions(CrossChecked record) {
        List<String> found = new ArrayList<>();
        Contradictions collector = new Contradictions((field, cause) -> found.add(field + ": " + cause));
        record.crossCheck(collector);
        assertThat(Contradictions.areIn(record)).isEqualTo(!found.isEmpty());
        return found;
    }
}
