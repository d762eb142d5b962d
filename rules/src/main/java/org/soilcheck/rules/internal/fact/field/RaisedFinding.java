package org.soilcheck.rules.internal.fact.field;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.specs.Citation;

/**
 * One thing that the rules have raised on a field test.
 *
 * @param measured a result that the lab reports, and {@code least} the lowest that would have matched
 */
public record RaisedFinding(
        String rule,
        Outcome outcome,
        Citation.Basis basis,
        String field,
        @Nullable Amount measured,
        @Nullable Amount least)
        implements Recurring {

    public static RaisedFinding of(Finding finding, Observation seen) {
        String field = requireNonNullElse(seen.field(), "");
        // The figures of every short K would keep this fact from recurring.
        Limit limit = field.startsWith("reported.") ? seen.limit() : null;
        return new RaisedFinding(
                finding.id(),
                finding.outcome(),
                // A preset's table is cited for the contract, and a short K breaks no standard.
                finding.rule().citation().basis() == Citation.Basis.CONTRACT
                        ? Citation.Basis.CONTRACT
                        : finding.citation().basis(),
                field,
                limit == null ? null : seen.measured(),
                limit == null ? null : limit.min());
    }

    @Override
    public void addTo(FactKey key) {
        key.add(rule).add(outcome).add(basis).add(field).add(measured).add(least);
    }
}
