package org.soilcheck.calc.unconfined;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;

/** A dimension of a specimen: each measurement, or their mean. */
@OneOf
public record Measurements(
        @Measured(Scale.LENGTH) @Nullable Amount mean,
        @Measured(Scale.LENGTH) @Nullable List<Amount> each) {

    /** How many were taken; null if only the mean was given. */
    public @Nullable Amount count() {
        return each == null ? null : Amount.count(each.size());
    }

    /** The largest less the smallest, in % of the smallest; null with fewer than two. */
    public @Nullable Amount spread() {
        return each == null || each.size() < 2
                ? null
                : Collections.max(each)
                        .minus(Collections.min(each))
                        .percentOf(Collections.min(each))
                        .rounded(1);
    }

    Term inMillimetres(String name) {
        List<Amount> all = each == null ? List.of(requireNonNull(mean)) : each;
        return Term.mean(
                all.stream().map(length -> Term.of(name, length.to(Unit.MM))).toList());
    }
}
