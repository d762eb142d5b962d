package org.soilcheck.calc.field;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** A moisture window as a form words it. An end that is null is open; with neither, the words were not understood. */
public record StatedWindow(
        Basis basis, @Nullable BigDecimal low, @Nullable BigDecimal high) {
    /** There is a window, and its ends could not be read. */
    public static final StatedWindow UNKNOWN = new StatedWindow(Basis.MOISTURE, null, null);

    private static final String TO = "..";

    /** What the ends are. */
    public enum Basis {
        /** Points above the optimum. */
        POINTS(""),
        /** Multiples of the optimum. */
        TIMES(" x"),
        MOISTURE(" %");

        private final String suffix;

        Basis(String suffix) {
            this.suffix = suffix;
        }
    }

    /** From its {@link #code}, or from one number of points either side of the optimum. */
    public static StatedWindow of(String code) {
        Basis basis = code.endsWith(Basis.TIMES.suffix)
                ? Basis.TIMES
                : code.endsWith(Basis.MOISTURE.suffix) ? Basis.MOISTURE : Basis.POINTS;
        String ends = code.substring(0, code.length() - basis.suffix.length());
        int to = ends.indexOf(TO);
        return to < 0
                ? new StatedWindow(basis, new BigDecimal(ends).negate(), new BigDecimal(ends))
                : new StatedWindow(basis, end(ends.substring(0, to)), end(ends.substring(to + TO.length())));
    }

    /** As a register stores it: {@code 2}, {@code -2..1}, {@code 0.9..1.1 x}, {@code 14..18 %} or {@code 12.. %}. */
    public String code() {
        return basis == Basis.POINTS
                        && low != null
                        && high != null
                        && high.negate().compareTo(low) == 0
                ? high.toPlainString()
                : Objects.toString(low, "") + TO + Objects.toString(high, "") + basis.suffix;
    }

    /** By how much a moisture, which is a deviation from its optimum, is outside; null if that cannot be told. */
    public @Nullable Amount excess(@Nullable Amount moisture, @Nullable Amount deviation) {
        Amount value = basis == Basis.POINTS ? deviation : moisture;
        if (value == null || (basis == Basis.TIMES && deviation == null)) {
            return null;
        }
        BigDecimal scale =
                basis == Basis.TIMES ? value.minus(requireNonNull(deviation)).value() : BigDecimal.ONE;
        return Stream.of(
                        low == null ? null : Amount.percent(low.multiply(scale)).minus(value),
                        high == null ? null : value.minus(Amount.percent(high.multiply(scale))))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static @Nullable BigDecimal end(String text) {
        return text.isEmpty() ? null : new BigDecimal(text);
    }
}
