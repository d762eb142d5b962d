package org.soilcheck.rules.general;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.reported.Discrepancy;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Phrase;

/**
 * A value that the lab submitted.
 *
 * @param discrepancy null where it could not be recomputed
 * @param gapToCorrected its distance from the oversize-corrected counterpart, where there is one
 * @param gapAtFullPrecision its distance from what the readings give if nothing is rounded on the way
 */
public record Reported(
        String quantity,
        @Nullable Discrepancy discrepancy,
        @Nullable Amount gapToCorrected,
        @Nullable Amount gapAtFullPrecision) {

    public @Nullable Amount gap() {
        return discrepancy == null ? null : discrepancy.gap();
    }

    /** One unit of the reported last digit, or a tenth of our step if that is more. */
    public @Nullable Amount lastDigit() {
        return discrepancy == null
                ? null
                : Collections.max(
                        List.of(discrepancy.lastDigit(), discrepancy.step().dividedBy(Amount.count(10))));
    }

    /** The widest of one step, one unit of the reported last digit, and a share of the recomputed value. */
    public @Nullable Amount tolerance(Amount share) {
        return discrepancy == null
                ? null
                : Collections.max(List.of(
                                discrepancy.step(),
                                discrepancy.lastDigit(),
                                discrepancy.recomputed().abs().share(share)))
                        .to(discrepancy.step().unit());
    }

    /** The recomputed value, give or take a tolerance. */
    public Limit range(Amount tolerance) {
        Amount recomputed = requireNonNull(discrepancy).recomputed();
        return Limit.between(recomputed.minus(tolerance), recomputed.plus(tolerance));
    }

    public Phrase label() {
        return Phrase.of("quantity." + quantity);
    }
}
