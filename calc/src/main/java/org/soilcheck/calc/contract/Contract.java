package org.soilcheck.calc.contract;

import jakarta.validation.Valid;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Quantity;

/** A project's departures from the standards' defaults. */
public record Contract(
        @Inline Header header,

        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount roundCompactionTo,

        @Measured(Scale.PERCENTAGE) @Nullable Amount roundSandVariationTo,
        @Nullable Ties ties,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount oversizeLimit,

        @Measured(value = Scale.DAYS, range = Range.WHOLE) @Nullable
        Amount calibrationDays,

        @Nullable Map<String, @Valid Relevel> rules)
        implements Submission, CrossChecked {

    /** The contract of a run that has none. */
    public static final Contract DEFAULTS = new Contract(
            new Header("", null, null, null, null, null, null, null, null, null, null),
            null,
            null,
            null,
            null,
            null,
            null);

    /** The default step of both roundings. */
    public static final Amount TENTH = Amount.of("0.1", Unit.PERCENT);

    private static final Amount WHOLE = Amount.of("1", Unit.PERCENT);
    private static final Amount NO_ROUNDING = Amount.of("0", Unit.PERCENT);

    /** Where a value exactly between two steps goes. */
    public enum Ties implements Coded {
        EVEN,
        UP
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(
                roundCompactionTo != null && !List.of(TENTH, WHOLE, NO_ROUNDING).contains(roundCompactionTo),
                "roundCompactionTo",
                "compaction-step");
        found.impossibleIf(
                roundSandVariationTo != null && !List.of(TENTH, WHOLE).contains(roundSandVariationTo),
                "roundSandVariationTo",
                "variation-step");
    }

    /** K as this contract compares it with a limit. */
    public Amount comparedCompaction(Quantity degree) {
        return rounded(degree, roundCompactionTo);
    }

    public Amount comparedVariation(Quantity variation) {
        return rounded(variation, roundSandVariationTo);
    }

    public Map<String, Relevel> relevelled() {
        return rules == null ? Map.of() : rules;
    }

    private Amount rounded(Quantity quantity, @Nullable Amount step) {
        if (NO_ROUNDING.equals(step)) {
            return quantity.unrounded();
        }
        RoundingMode mode = ties == Ties.UP ? RoundingMode.HALF_UP : RoundingMode.HALF_EVEN;
        return Amount.percent(Decimals.round(quantity.term().value(), WHOLE.equals(step) ? 0 : 1, mode));
    }
}
