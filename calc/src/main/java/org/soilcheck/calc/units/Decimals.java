package org.soilcheck.calc.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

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

    /** The number that a text is, if it is digits with at most one decimal point between them, as nearly every reading is. */
    public static @Nullable BigDecimal plain(String text) {
        int point = -1;
        long digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (sign >= '0' && sign <= '9') {
                digits = 10 * digits + sign - '0';
            } else if (sign == '.' && point < 0 && i > 0 && i < text.length() - 1) {
                point = i;
            } else {
                return null;
            }
        }
        return text.isEmpty()
                ? null
                : text.length() > WORKING.getPrecision()
                        ? new BigDecimal(text)
                        : BigDecimal.valueOf(digits, point < 0 ? 0 : text.length() - 1 - point);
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
