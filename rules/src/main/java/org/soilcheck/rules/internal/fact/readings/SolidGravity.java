package org.soilcheck.rules.internal.fact.readings;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** A particle density or a bulk gravity, with the field that gives it; null for one that the test itself measured. */
public record SolidGravity(@Nullable String field, Amount value) implements Recurring {
    public Phrase label() {
        return Phrase.of(
                field == null || field.endsWith("bulkGravity")
                        ? "physics.gravity.of-stones"
                        : "physics.gravity.of-particles");
    }

    @Override
    public void addTo(FactKey key) {
        key.add(field).add(value);
    }
}
