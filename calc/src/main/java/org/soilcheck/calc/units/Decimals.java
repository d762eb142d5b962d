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

    /** Every number of so many digits fits a {@code long}. */
    public static final int LONG_DIGITS = 18;

    private static final MathContext GUARD = new MathContext(13, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** To the {@link #WORKING} precision. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal quotient = LongDivision.of(dividend, divisor);
        return quotient != null ? quotient : dividend.divide(divisor, WORKING);
    }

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

    /** The digits of a number that has at most {@link #LONG_DIGITS}, without its point. {@code unscaledValue} makes a {@code BigInteger}. */
    public static long unscaled(BigDecimal number) {
        return (number.scale() == 0 ? number : number.scaleByPowerOfTen(number.scale())).longValue();
    }

    /** Whether a text is digits with at most one decimal point between them, as nearly every reading is. */
    public static boolean isPlain(String text) {
        int last = text.length() - 1;
        boolean pointed = false;
        for (int i = 0; i <= last; i++) {
            char sign = text.charAt(i);
            if (sign < '0' || sign > '9') {
                if (sign != '.' || pointed || i == 0 || i == last) {
                    return false;
                }
                pointed = true;
            }
        }
        return last >= 0;
    }

    /** The number that such a text is; null for any other. */
    public static @Nullable BigDecimal plain(String text) {
        if (!isPlain(text)) {
            return null;
        }
        int length = text.length();
        if (length > WORKING.getPrecision()) {
            return new BigDecimal(text);
        }
        long digits = 0;
        int places = 0;
        for (int i = 0; i < length; i++) {
            char sign = text.charAt(i);
            if (sign == '.') {
                places = length - 1 - i;
            } else {
                digits = 10 * digits + sign - '0';
            }
        }
        return BigDecimal.valueOf(digits, places);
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
