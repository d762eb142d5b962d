package org.soilcheck.calc.units;

import static org.soilcheck.calc.units.Unit.CELSIUS;
import static org.soilcheck.calc.units.Unit.CM3;
import static org.soilcheck.calc.units.Unit.DAY;
import static org.soilcheck.calc.units.Unit.FAHRENHEIT;
import static org.soilcheck.calc.units.Unit.FT3;
import static org.soilcheck.calc.units.Unit.GALLON;
import static org.soilcheck.calc.units.Unit.GRAM;
import static org.soilcheck.calc.units.Unit.G_CM3;
import static org.soilcheck.calc.units.Unit.HOUR;
import static org.soilcheck.calc.units.Unit.INCH;
import static org.soilcheck.calc.units.Unit.KILOGRAM;
import static org.soilcheck.calc.units.Unit.LBF;
import static org.soilcheck.calc.units.Unit.LB_FT3;
import static org.soilcheck.calc.units.Unit.LITRE;
import static org.soilcheck.calc.units.Unit.M2;
import static org.soilcheck.calc.units.Unit.M3;
import static org.soilcheck.calc.units.Unit.MIL;
import static org.soilcheck.calc.units.Unit.MINUTE;
import static org.soilcheck.calc.units.Unit.MM;
import static org.soilcheck.calc.units.Unit.NEWTON;
import static org.soilcheck.calc.units.Unit.NONE;
import static org.soilcheck.calc.units.Unit.PERCENT;
import static org.soilcheck.calc.units.Unit.PERCENT_PER_MINUTE;
import static org.soilcheck.calc.units.Unit.POUND;
import static org.soilcheck.calc.units.Unit.YD2;
import static org.soilcheck.calc.units.Unit.YD3;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Range;

/** The unit of a bare number in a field, in SI records and in US records. */
public enum Scale {
    MASS(GRAM, POUND),
    BULK_MASS(KILOGRAM, POUND),
    GRAMS(GRAM, GRAM),
    VOLUME(CM3, FT3),
    PAT_VOLUME(CM3, CM3),
    WATER(LITRE, GALLON),
    EARTHWORK(M3, YD3),
    AREA(M2, YD2),
    DENSITY(G_CM3, LB_FT3),
    METRIC_DENSITY(G_CM3, G_CM3),
    LENGTH(MM, INCH),
    /** A particle size, kept as a sieve opening in millimetres: see {@link Sieves}. */
    SIEVE(MM, INCH),
    METRIC_SIEVE(MM, MM),
    LINER(MM, MIL),
    /** A distance on the ground. */
    DISTANCE(Unit.METRE, Unit.FOOT),
    FORCE(NEWTON, LBF),
    TEMPERATURE(CELSIUS, FAHRENHEIT),
    MINUTES(MINUTE, MINUTE),
    HOURS(HOUR, HOUR),
    DAYS(DAY, DAY),
    PERCENTAGE(PERCENT, PERCENT),
    /** A degree of compaction, which people also write as 0.95 or K95. */
    COMPACTION(PERCENT, PERCENT),
    RATE(PERCENT_PER_MINUTE, PERCENT_PER_MINUTE),
    /** A specific gravity, which people also write as a density. */
    GRAVITY(NONE, NONE),
    NUMBER(NONE, NONE),
    /** The scale that the enclosing field names with {@code @Supplies}. */
    SUPPLIED(NONE, NONE),

    STRESS(Unit.KPA, Unit.TON_FT2);

    private static final BigDecimal STANDARD_GRAVITY = Amount.of("1", Unit.KGF).in(NEWTON);

    private final Unit si;
    private final Unit us;

    Scale(Unit si, Unit us) {
        this.si = si;
        this.us = us;
    }

    public Unit unit(UnitSystem system) {
        return system == UnitSystem.US ? us : si;
    }

    public boolean isSieve() {
        return this == SIEVE || this == METRIC_SIEVE;
    }

    /** A reading as the record keeps it; empty if its unit measures something else. A weight may stand for a mass, or a mass for a load. */
    public Optional<Amount> read(BigDecimal number, @Nullable Unit typed, UnitSystem system) {
        Unit own = unit(system);
        if (this == COMPACTION && typed == null && !Range.COMPACTION.isExceededBy(number.movePointRight(2))) {
            return Optional.of(Amount.percent(number.movePointRight(2)));
        }
        Amount given = new Amount(number, typed == null ? own : typed);
        if (this == GRAVITY && given.unit().dimension() == Dimension.DENSITY) {
            return Optional.of(new Amount(given.in(G_CM3), NONE));
        }
        if (own.dimension() == Dimension.DENSITY && given.unit().dimension() == Dimension.UNIT_WEIGHT) {
            return Optional.of(new Amount(
                            Decimals.settle(Decimals.divide(given.in(Unit.KN_M3), STANDARD_GRAVITY)), G_CM3)
                    .to(own));
        }
        if (this == FORCE && given.unit().dimension() == Dimension.MASS) {
            return Optional.of(new Amount(given.in(KILOGRAM), Unit.KGF).to(own));
        }
        if (given.unit().dimension() != own.dimension()) {
            return Optional.empty();
        }
        return Optional.of(isSieve() ? Sieves.opening(given) : given.to(own));
    }
}
