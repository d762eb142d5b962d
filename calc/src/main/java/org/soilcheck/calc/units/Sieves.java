package org.soilcheck.calc.units;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Sieve designations (ASTM E11). The 2 in sieve is the 50 mm sieve, although 2 in is 50.8 mm. */
public final class Sieves {
    private static final NavigableMap<BigDecimal, BigDecimal> BY_INCHES = new TreeMap<>();
    private static final Map<String, String> BY_NUMBER = Map.of(
            "4", "4.75", "8", "2.36", "10", "2.00", "16", "1.18", "20", "0.850", "30", "0.600", "40", "0.425", "50",
            "0.300", "100", "0.150", "200", "0.075");

    static {
        Map.of(
                        "0.1875", "4.75", "0.375", "9.5", "0.5", "12.5", "0.75", "19", "1", "25", "1.5", "37.5", "2",
                        "50", "2.5", "63", "3", "75")
                .forEach((inches, mm) -> BY_INCHES.put(new BigDecimal(inches), new BigDecimal(mm)));
    }

    private Sieves() {}

    /** The opening of a numbered sieve, such as No. 4. */
    public static Optional<Amount> numbered(String number) {
        return Optional.ofNullable(BY_NUMBER.get(number)).map(mm -> Amount.of(mm, Unit.MM));
    }

    /** A size in millimetres. What passes an inch sieve also passes its metric namesake. */
    static Amount opening(Amount size) {
        Map.Entry<BigDecimal, BigDecimal> sieve =
                size.unit() == Unit.INCH ? BY_INCHES.ceilingEntry(size.value()) : null;
        BigDecimal exact = size.in(Unit.MM);
        return new Amount(sieve == null ? exact : exact.min(sieve.getValue()), Unit.MM);
    }
}
