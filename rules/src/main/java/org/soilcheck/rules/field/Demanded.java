package org.soilcheck.rules.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;

/**
 * What is asked of a field test, and what it gave.
 *
 * @param lotUnknown it names a lot whose terms are not to be had
 * @param minCompaction the higher of its own limit and its lot's
 * @param degree K as the contract has it compared
 * @param dryDensity that of the whole material, and {@code minDryDensity} the higher of its own limit and its lot's
 */
public record Demanded(
        boolean lotUnknown,
        @Nullable Amount minCompaction,
        @Nullable Terms terms,
        @Nullable Amount degree,
        @Nullable Amount printedDegree,
        @Nullable Amount deviation,
        @Nullable Amount dryDensity,
        @Nullable Amount minDryDensity) {

    /** With no dry density. */
    public Demanded(
            boolean lotUnknown,
            @Nullable Amount minCompaction,
            @Nullable Terms terms,
            @Nullable Amount degree,
            @Nullable Amount printedDegree,
            @Nullable Amount deviation) {
        this(lotUnknown, minCompaction, terms, degree, printedDegree, deviation, null, null);
    }

    /** Whether its lot limits the moisture. */
    public boolean hasWindow() {
        return terms != null && terms.hasWindow();
    }

    /** The dry edge of the window, as a deviation from optimum. */
    public @Nullable Amount driest() {
        return terms == null ? null : terms.driest();
    }

    /** The wet edge. */
    public @Nullable Amount wettest() {
        return terms == null ? null : terms.moistureAbove();
    }
}
