package org.soilcheck.specs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One limit, or one row of a table of limits. The first row that fits a test applies to it.
 *
 * @param part which of the rule's limits this is, with alternatives as {@code a|b}; absent if it has only one
 * @param when conditions that must all hold, with alternatives: {@code "reused A|C"}
 * @param upTo the largest particle size that the row covers, in mm
 * @param below an upper bound that is itself outside the limit
 * @param value a figure that is used rather than enforced, such as a default
 * @param reading what every finding under this row must say of where its figure comes from
 */
public record LimitRow(
        @Nullable String part,
        @Nullable String when,
        @Nullable BigDecimal upTo,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable BigDecimal below,
        @Nullable BigDecimal nominal,
        @Nullable BigDecimal tolerance,
        @Nullable BigDecimal value,
        @Nullable String unit,
        @Nullable String reading) {

    public LimitRow(
            @Nullable String part,
            @Nullable String when,
            @Nullable BigDecimal upTo,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            @Nullable BigDecimal below,
            @Nullable BigDecimal nominal,
            @Nullable BigDecimal tolerance,
            @Nullable BigDecimal value,
            @Nullable String unit) {
        this(part, when, upTo, min, max, below, nominal, tolerance, value, unit, null);
    }

    public boolean holdsFor(Set<String> conditions) {
        return when == null
                || Arrays.stream(when.split(" ", -1))
                        .allMatch(choices ->
                                Arrays.stream(choices.split("\\|", -1)).anyMatch(conditions::contains));
    }

    /** The names by which the rules ask for this limit: the rule's id, then a slash and the part. */
    public List<String> keys(String rule) {
        return part == null
                ? List.of(rule)
                : Arrays.stream(part.split("\\|", -1))
                        .map(name -> rule + "/" + name)
                        .toList();
    }

    public @Nullable BigDecimal lowest() {
        return nominal == null ? min : nominal.subtract(requireNonNullElse(tolerance, BigDecimal.ZERO));
    }

    public @Nullable BigDecimal highest() {
        return nominal == null ? max : nominal.add(requireNonNullElse(tolerance, BigDecimal.ZERO));
    }
}
