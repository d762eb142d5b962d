package org.soilcheck.calc.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongDivisionTest {

    @Test
    void everyQuotientIsBigDecimalsOwnToTheDigitAndTheScale() {
        Random random = new Random(19);
        int inALong = 0;
        for (int i = 0; i < 200_000; i++) {
            BigDecimal divisor = number(random, 11);
            BigDecimal dividend = i % 4 == 0 ? divisor.multiply(number(random, 6)) : number(random, 18);

            assertSame(dividend, divisor);
            inALong += LongDivision.of(dividend, divisor) == null ? 0 : 1;
        }
        assertThat(inALong).isGreaterThan(100_000);
    }

    @ParameterizedTest
    @CsvSource({
        "99999999999999999,2",
        "99999999999999997,2",
        "99999999999999995,4",
        "1,999999999",
        "99999999999999999,999999999",
        "99999999799999999,999999998",
        "13.0,100",
        "1000,10",
        "1E+3,8",
        "0.00,3",
        "-7,3",
        "7,-3"
    })
    void soAreTiesCarriesAndExactQuotients(BigDecimal dividend, BigDecimal divisor) {
        assertSame(dividend, divisor);
    }

    private static void assertSame(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal expected = dividend.divide(divisor, Decimals.WORKING);
        BigDecimal quotient = Decimals.divide(dividend, divisor);
        assertThat(List.of(quotient.unscaledValue(), quotient.scale()))
                .as("%s / %s", dividend, divisor)
                .isEqualTo(List.of(expected.unscaledValue(), expected.scale()));
    }

    /** A power of two, as a divisor, gives exact quotients and ties. */
    private static BigDecimal number(Random random, int mostDigits) {
        long digits = random.nextInt(8) == 0
                ? 1L << random.nextInt(20)
                : 1 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(mostDigits)));
        return BigDecimal.valueOf(digits, random.nextInt(-2, 12));
    }
}
