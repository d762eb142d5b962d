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

    public static Limit atLeast(Amount min) {
        return new Limit(min, null, null);
    }

    public static Limit atMost(Amount max) {
        return new Limit(null, max, null);
    }

    public static Limit lessThan(Amount below) {
        return new Limit(null, null, below);
    }

    public static Limit between(@Nullable Amount min, @Nullable Amount max) {
        return new Limit(min, max, null);
    }

    public Unit unit() {
        return requireNonNull(min != null ? min : max != null ? max : below).unit();
    }

    public Phrase phrase() {
        if (min != null && max != null) {
            return min.equals(max)
                    ? Phrase.of("limit.exactly").with("value", min)
                    : Phrase.of("limit.between")
                            .with("min", new Amount(min.in(max.unit()), Unit.NONE))
                            .with("max", max);
        }
        String kind = min != null ? "at-least" : max != null ? "at-most" : "below";
        return Phrase.of("limit." + kind).with("value", requireNonNull(min != null ? min : max != null ? max : below));
    }
}
