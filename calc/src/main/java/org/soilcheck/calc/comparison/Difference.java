package org.soilcheck.calc.comparison;

import java.math.BigDecimal;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** How far apart two printed results are. */
public record Difference(String quantity, Amount first, Amount second) {

    public Amount size() {
        return first.minus(second).abs();
    }

    public Amount mean() {
        return first.plus(second).dividedBy(Amount.count(2));
    }

    public Amount shareOfMean() {
        BigDecimal mean = mean().value().abs();
        return Amount.percent(
                        mean.signum() == 0
                                ? mean
                                : Term.constant(size().value())
                                        .percentOf(Term.constant(mean))
                                        .value())
                .rounded(1);
    }

    /** Puts the difference on the sheet as, for example, {@code strengthDifference}. */
    public void writeTo(Worksheet sheet) {
        int places = Math.min(3, Math.max(first.value().scale(), second.value().scale()));
        sheet.derive(
                Derived.of(quantity + "Difference", first.unit(), places),
                Term.of("first", first).less("second", second).abs());
    }
}
