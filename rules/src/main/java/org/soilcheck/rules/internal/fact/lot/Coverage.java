package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * How the lot's tests are spread.
 *
 * @param untested the longest part with no test, in % of the lot; null where a chainage is not known
 * @param repeatedChainage a chainage that several locations give with no offset
 */
public record Coverage(@Nullable Amount untested, @Nullable String repeatedChainage) implements Recurring {

    @Override
    public void addTo(FactKey key) {
        key.add(untested).add(repeatedChainage);
    }
}
