package org.soilcheck.calc.units;

import java.math.BigDecimal;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides short numbers in a {@code long}, to the same digits and scale as {@link BigDecimal#divide(BigDecimal, MathContext)} gives
 * under {@link Decimals#WORKING}. That turns to {@code BigInteger} whenever the dividend has more digits than the divisor.
 */
final class LongDivision {

    private static final int DIGITS = Decimals.WORKING.getPrecision();

    /** A remainder has no more digits than the divisor, and must have room for as many again. */
    private static final int DIVISOR_DIGITS = 9;

    private static final long[] TENS =
            LongStream.iterate(1, power -> 10 * power).limit(DIGITS + 1).toArray();

    private LongDivision() {}

    /** Null if the numbers are too long, or not above zero. */
    static @Nullable BigDecimal of(BigDecimal dividend, BigDecimal divisor) {
        if (dividend.signum() <= 0
                || divisor.signum() <= 0
                || dividend.precision() > DIGITS
                || divisor.precision() > DIVISOR_DIGITS) {
            return null;
        }
        long by = Decimals.unscaled(divisor);
        long remainder = Decimals.unscaled(dividend);
        long quotient = remainder / by;
        remainder %= by;
        int places = 0;
        while (remainder != 0 && quotient < TENS[DIGITS - 1]) {
            int more = DIVISOR_DIGITS;
            while (quotient >= TENS[DIGITS - more]) {
                more--;
            }
            remainder *= TENS[more];
            quotient = quotient * TENS[more] + remainder / by;
            remainder %= by;
            places += more;
        }
        if (2 * remainder > by || (2 * remainder == by && quotient % 2 == 1)) {
            quotient++;
        }
        for (; remainder == 0 && places > 0 && quotient % 10 == 0; places--) {
            quotient /= 10;
        }
        return quotient == TENS[DIGITS]
                ? null
                : BigDecimal.valueOf(quotient, dividend.scale() - divisor.scale() + places);
    }
}
