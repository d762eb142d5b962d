package org.soilcheck.rules.internal.fact.general;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.reported.Discrepancy;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * A value that the lab submitted.
 *
 * @param discrepancy null where it could not be recomputed
 * @param gapToCorrected its distance from the oversize-corrected counterpart, where there is one
 * @param gapByOtherRoute its least distance from what the readings give with nothing rounded, or from the lab's own printed
 *     figures; null until a rule questions it
 */
public record Reported(
        String quantity,
        @Nullable Discrepancy discrepancy,
        @Nullable Amount gapToCorrected,
        @Nullable Amount gapByOtherRoute,
        boolean ofLot)
        implements Recurring {
    public String field() {
        return "reported." + quantity;
    }

    public Reported withGapByOtherRoute(Amount gap) {
        return new Reported(quantity, discrepancy, gapToCorrected, gap, ofLot);
    }

    public @Nullable Amount gap() {
        return discrepancy == null ? null : discrepancy.gap();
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

    /** The most by which the lab's figure can have been rounded. */
    public @Nullable Amount rounding() {
        return discrepancy == null ? null : discrepancy.lastDigit().dividedBy(Amount.count(2));
    }

    /** The recomputed value, give or take a tolerance. */
    public Limit range(Amount tolerance) {
        Amount recomputed = requireNonNull(discrepancy).recomputed();
        return Limit.between(recomputed.minus(tolerance), recomputed.plus(tolerance));
    }

    /** The rule that holds this quantity: one that has a limit for it, or else the general one. */
    public String ruleUnder(Limits limits) {
        return ruleFor(quantity, limits);
    }

    static String ruleFor(String quantity, Limits limits) {
        return Stream.of("reported.curve-peak", "reported.compaction")
                .filter(rule -> limits.maxOf(rule, quantity) != null)
                .findFirst()
                .orElse("reported.matches");
    }

    public Phrase label() {
        return Phrase.of("quantity." + quantity);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(quantity).add(gapToCorrected).add(gapByOtherRoute).add(ofLot).add(discrepancy != null);
        if (discrepancy != null) {
            key.add(discrepancy.quantity())
                    .add(discrepancy.reported())
                    .add(discrepancy.recomputed())
                    .add(discrepancy.lastDigit())
                    .add(discrepancy.step());
        }
    }
}
