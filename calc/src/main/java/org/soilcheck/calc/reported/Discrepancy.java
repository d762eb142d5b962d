package org.soilcheck.calc.reported;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;

/**
 * A lab's result beside the recomputed one.
 *
 * @param lastDigit one unit of the reported value's last digit, and 1 at most
 * @param step the step to which the recomputed value is printed
 */
public record Discrepancy(String quantity, Amount reported, Amount recomputed, Amount lastDigit, Amount step) {

    public static Discrepancy of(String quantity, ReportedValue value, Amount recomputed) {
        Unit unit = requireNonNullElse(value.unit(), recomputed.unit());
        return new Discrepancy(
                quantity,
                new Amount(value.number(), unit),
                recomputed,
                new Amount(value.number().ulp().min(BigDecimal.ONE), unit),
                new Amount(recomputed.value().ulp(), recomputed.unit()));
    }

    public Amount gap() {
        return gapTo(recomputed);
    }

    public Amount gapTo(Amount other) {
        return new Amount(Decimals.settle(other.minus(reported).abs().value()), other.unit());
    }
}
