package org.soilcheck.rules.field;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Recurring;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.specs.Citation;

/**
 * One thing that the rules have raised on a field test.
 *
 * @param least the lower end of the limit that {@code measured} was held to
 */
public record Raised(
        String rule,
        Outcome outcome,
        Citation.Basis basis,
        String field,
        @Nullable Amount measured,
        @Nullable Amount least)
        implements Recurring {

    public static Raised of(Finding finding, Observation seen) {
        Amount least = seen.limit() == null ? null : seen.limit().min();
        return new Raised(
                finding.id(),
                finding.outcome(),
                finding.citation().basis(),
                requireNonNullElse(seen.field(), ""),
                seen.measured(),
                least);
    }
}
