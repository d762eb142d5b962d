package org.soilcheck.calc.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The one way in which this project divides and rounds. */
public final class Decimals {
    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Far beyond any balance, yet small enough for {@link BigDecimal} to stay in a long. */
    public static final MathContext WORKING = new MathContext(17, RoundingMode.HALF_EVEN);

    private static final MathContext GUARD = new MathContext(13, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** Drops the noise that division leaves, so that a true tie or a value on a limit is seen as one. */
    public static BigDecimal settle(BigDecimal value) {
        return value.round(GUARD);
    }

    /** Rounds to a number of decimal places, ties to even (ASTM E29). */
    public static BigDecimal round(BigDecimal value, int places) {
        return round(value, places, RoundingMode.HALF_EVEN);
    }

    public static BigDecimal round(BigDecimal value, int places, RoundingMode ties) {
        return settle(value).setScale(places, ties);
    }

    /** A number as people write it: no exponent, and no long tail of digits. */
    public static String show(BigDecimal value) {
        return value.precision() <= 9
                ? value.toPlainString()
                : value.round(new MathContext(7, RoundingMode.HALF_EVEN))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
