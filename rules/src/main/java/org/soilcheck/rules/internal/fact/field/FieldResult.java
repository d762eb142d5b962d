package org.soilcheck.rules.internal.fact.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.field.MoistureWords;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.FactKey;

/**
 * A K, a moisture and a dry density beside what is asked of them. Any of them may be unknown.
 *
 * @param deviation moisture less optimum, whose window is from {@code driest} to {@code wettest}
 */
public record FieldResult(
        @Nullable Amount degree,
        @Nullable Amount limit,
        @Nullable Amount deviation,
        @Nullable Amount driest,
        @Nullable Amount wettest,
        @Nullable Amount density,
        @Nullable Amount leastDensity) {

    /** The margin below which a result is poor. */
    public static final Amount NONE = Amount.of("0", Unit.PERCENT);

    public static FieldResult of(
            @Nullable Amount degree, @Nullable Amount limit, @Nullable Amount deviation, @Nullable Terms terms) {
        return new FieldResult(
                degree,
                limit,
                deviation,
                terms == null ? null : terms.driest(),
                terms == null ? null : terms.moistureAbove(),
                null,
                null);
    }

    public static FieldResult of(Demanded test) {
        return of(test.degree(), test.minCompaction(), test.deviation(), test.terms())
                .withDensity(test.dryDensity(), test.minDryDensity());
    }

    public FieldResult withDensity(@Nullable Amount dry, @Nullable Amount least) {
        return new FieldResult(degree, limit, deviation, driest, wettest, dry, least);
    }

    /** Without the moisture or the density where it is held to nothing, so that a fact recurs. */
    FieldResult judged() {
        return new FieldResult(
                degree,
                limit,
                driest == null && wettest == null ? null : deviation,
                driest,
                wettest,
                leastDensity == null ? null : density,
                leastDensity);
    }

    /** Whether a K or a dry density is asked of it. */
    public boolean limited() {
        return limit != null || leastDensity != null;
    }

    /** Whether it lacks a K or a dry density that is asked of it. */
    public boolean lacking() {
        return (limit != null && degree == null) || (leastDensity != null && density == null);
    }

    /** The least by which it is inside a limit, in %; null if it can be held to none. */
    public @Nullable Amount margin() {
        return Stream.of(
                        less(degree, limit),
                        less(deviation, driest),
                        less(wettest, deviation),
                        density == null || leastDensity == null
                                ? null
                                : density.minus(leastDensity).percentOf(leastDensity))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Each figure that has a limit, with that limit. */
    public Phrase phrase() {
        List<Phrase> parts = new ArrayList<>(2);
        if (degree != null && limit != null) {
            parts.add(Phrase.of("acceptance.figures.degree")
                    .with("degree", degree)
                    .with("limit", limit));
        }
        if (density != null && leastDensity != null) {
            parts.add(Phrase.of("acceptance.figures.density")
                    .with("density", density)
                    .with("limit", leastDensity));
        }
        if (deviation != null && (driest != null || wettest != null)) {
            parts.add(Phrase.of("acceptance.figures.moisture")
                    .with("deviation", MoistureWords.deviation(deviation))
                    .with("window", MoistureWords.window(driest, wettest)));
        }
        return Phrase.of("acceptance.figures").with("figures", parts);
    }

    private static @Nullable Amount less(@Nullable Amount one, @Nullable Amount other) {
        return one == null || other == null ? null : one.minus(other);
    }

    /** As a part of a recurring fact. */
    public void addTo(FactKey key) {
        key.add(degree)
                .add(limit)
                .add(deviation)
                .add(driest)
                .add(wettest)
                .add(density)
                .add(leastDensity);
    }
}
