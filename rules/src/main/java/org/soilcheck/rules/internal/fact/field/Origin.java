package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * Where a value that a field test relies on comes from, and what the contract asks of that.
 *
 * @param requiredCheck a rule that the contract requires, and that cannot be applied to this value
 */
public record Origin(
        Value value,
        Form form,
        boolean recordsRequired,
        @Nullable String requiredCheck,
        boolean ageLimited) implements Recurring {
    /** Which value it is, with the field that would name its record and the family of that record's rules. */
    public enum Value implements Coded {
        REFERENCE("reference", "compaction."),
        CALIBRATION("calibration", "sand-calibration."),
        GRAVITY("oversize.bulkGravity", "bulk-gravity.");

        private final String field;
        private final String family;

        Value(String field, String family) {
            this.field = field;
            this.family = family;
        }

        public String field() {
            return field;
        }

        public boolean isCheckedBy(String rule) {
            return rule.startsWith(family);
        }

        public Phrase label() {
            return Phrase.of("reference.recorded.of." + code());
        }
    }

    /** Typed into the test; a record under a standard that we do not hold; or a record that is fully checked. */
    public enum Form implements Coded {
        TYPED,
        OTHER_STANDARD,
        RECORD
    }

    public Phrase phrase() {
        return Phrase.of("reference.recorded.is." + form.code()).with("value", value.label());
    }

    @Override
    public void addTo(FactKey key) {
        key.add(value).add(form).add(recordsRequired).add(requiredCheck).add(ageLimited);
    }
}
