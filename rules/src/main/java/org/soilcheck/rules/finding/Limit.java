package org.soilcheck.rules.finding;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;

/** The bounds that a value is held to. {@code min} and {@code max} are inside them; {@code below} is not. */
public record Limit(
        @Nullable Amount min,
        @Nullable Amount max,
        @Nullable Amount below) {

    /** With no upper bound. */
    public static Limit atLeast(Amount min) {
        return new Limit(min, null, null);
    }

    /** With no lower bound. */
    public static Limit atMost(Amount max) {
        return new Limit(null, max, null);
    }

    /** With an upper bound that is itself outside. */
    public static Limit lessThan(Amount below) {
        return new Limit(null, null, below);
    }

    /** One of the two may be open. */
    public static Limit between(@Nullable Amount min, @Nullable Amount max) {
        return new Limit(min, max, null);
    }

    /** That of the first bound that it has. */
    public Unit unit() {
        return requireNonNull(min != null ? min : max != null ? max : below).unit();
    }

    /** As "at least 95 %". */
    public Phrase phrase() {
        if (min != null && max != null) {
            return min.equals(max)
                    ? Phrase.of("limit.exactly").with("value", min)
                    : Phrase.of("limit.between")
                            .with(
                                    "min",
                                    new Amount(min.to(max.unit()).forPeople().value(), Unit.NONE))
                            .with("max", max);
        }
        String kind = min != null ? "at-least" : max != null ? "at-most" : "below";
        return Phrase.of("limit." + kind).with("value", requireNonNull(min != null ? min : max != null ? max : below));
    }
}
