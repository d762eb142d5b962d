package org.soilcheck.calc.units;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number with its unit. Amounts compare, and are equal, by size: 1 kg equals 1000 g. */
public record Amount(BigDecimal value, Unit unit) implements Comparable<Amount> {

    public static Amount of(String value, Unit unit) {
        return new Amount(new BigDecimal(value), unit);
    }

    public static Amount count(long count) {
        return new Amount(BigDecimal.valueOf(count), Unit.NONE);
    }

    public static Amount percent(BigDecimal value) {
        return new Amount(value, Unit.PERCENT);
    }

    /** The number in another unit of the same dimension. */
    public BigDecimal in(Unit other) {
        if (other == unit) {
            return value;
        }
        requireDimensionOf(other);
        return other.fromBase(unit.toBase(value));
    }

    public Amount to(Unit other) {
        return other == unit ? this : new Amount(in(other), other);
    }

    /** As people read it: a metric density in g/cm³, with the same digits. */
    public Amount forPeople() {
        return unit == unit.forPeople()
                ? this
                : new Amount(unit == Unit.KG_M3 ? value.movePointLeft(3) : value, unit.forPeople());
    }

    public Amount plus(Amount other) {
        return new Amount(value.add(other.in(unit)), unit);
    }

    public Amount minus(Amount other) {
        return new Amount(value.subtract(other.in(unit)), unit);
    }

    public Amount negate() {
        return new Amount(value.negate(), unit);
    }

    public Amount abs() {
        return new Amount(value.abs(), unit);
    }

    /** A percentage of this amount. */
    public Amount share(Amount percent) {
        return new Amount(value.multiply(percent.in(Unit.PERCENT)).divide(Decimals.HUNDRED), unit);
    }

    /** This amount in % of another. */
    public Amount percentOf(Amount whole) {
        return percent(Decimals.settle(Decimals.divide(Decimals.HUNDRED.multiply(in(whole.unit)), whole.value)));
    }

    public Amount dividedBy(Amount number) {
        return new Amount(Decimals.settle(Decimals.divide(value, number.in(Unit.NONE))), unit);
    }

    public Amount rounded(int places) {
        return new Amount(Decimals.round(value, places), unit);
    }

    /** Its size in the first unit of its dimension, which is the same for equal amounts. */
    public double size() {
        return base().doubleValue();
    }

    public boolean isAbove(Amount other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Amount other) {
        requireDimensionOf(other.unit);
        return unit == other.unit ? value.compareTo(other.value) : base().compareTo(other.base());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Amount amount && unit.dimension() == amount.unit.dimension() && compareTo(amount) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(size());
    }

    @Override
    public String toString() {
        return unit == Unit.NONE ? Decimals.show(value) : Decimals.show(value) + " " + unit.symbol();
    }

    private BigDecimal base() {
        return Decimals.settle(unit.toBase(value));
    }

    private void requireDimensionOf(Unit other) {
        if (unit.dimension() != other.dimension()) {
            throw new IllegalArgumentException(unit + " does not convert to " + other);
        }
    }
}
