package org.soilcheck.calc.working;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/**
 * A derived value with its working.
 *
 * @param point the number, from 1, of the point or trial that it belongs to; 0 for the whole record
 * @param amount the value, rounded to its step
 */
public record Quantity(String name, int point, Amount amount, Term term) {

    /** For a later formula that uses this quantity as printed. */
    public Term printed() {
        return Term.quoting(name, amount.value(), term);
    }

    /** For a later formula that uses this quantity at full precision. */
    public Term exact() {
        return Term.quoting(name, term.value(), term);
    }

    /** What it would be if nothing on the way to it had been rounded, as in a spreadsheet. */
    public Amount atFullPrecision() {
        return from(Map.of());
    }

    /** The same, but for the earlier results that are given. */
    public Amount from(Map<String, BigDecimal> given) {
        return new Amount(Decimals.settle(term.from(given)), amount.unit());
    }

    /** The names of the results that it was worked out from. */
    public Set<String> earlierResults() {
        Set<String> names = new TreeSet<>();
        term.addEarlierResults(names);
        return names;
    }

    public Amount unrounded() {
        return new Amount(Decimals.settle(term.value()), amount.unit());
    }
}
