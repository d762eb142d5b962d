package org.soilcheck.calc.contract;

import jakarta.validation.Valid;
import java.math.BigDecimal;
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
import org.soilcheck.calc.working.Term;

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

        @Nullable Map<String, @Valid Relevel> rules,
        @Nullable Boolean requireRecords,
        @Measured(Scale.DISTANCE) @Nullable Amount retestWithin,
        @Measured(Scale.METRIC_DENSITY) @Nullable Amount roundPeakTo,
        @Nullable List<Waiver> waivers,
        @Inline ContractParties parties)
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

    private static final Amount HUNDREDTH = Amount.of("0.01", Unit.G_CM3);
    private static final Amount THOUSANDTH = Amount.of("0.001", Unit.G_CM3);

    public Contract(
            Header header,
            @Nullable Amount roundCompactionTo,
            @Nullable Amount roundSandVariationTo,
            @Nullable Ties ties,
            @Nullable Amount oversizeLimit,
            @Nullable Amount calibrationDays,
            @Nullable Map<String, Relevel> rules) {
        this(
                header,
                roundCompactionTo,
                roundSandVariationTo,
                ties,
                oversizeLimit,
                calibrationDays,
                rules,
                null,
                null,
                null,
                null);
    }

    public Contract(
            Header header,
            @Nullable Amount roundCompactionTo,
            @Nullable Amount roundSandVariationTo,
            @Nullable Ties ties,
            @Nullable Amount oversizeLimit,
            @Nullable Amount calibrationDays,
            @Nullable Map<String, Relevel> rules,
            @Nullable Boolean requireRecords,
            @Nullable Amount retestWithin,
            @Nullable Amount roundPeakTo,
            @Nullable List<Waiver> waivers) {
        this(
                header,
                roundCompactionTo,
                roundSandVariationTo,
                ties,
                oversizeLimit,
                calibrationDays,
                rules,
                requireRecords,
                retestWithin,
                roundPeakTo,
                waivers,
                ContractParties.UNNAMED);
    }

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
        found.impossibleIf(
                roundPeakTo != null && !List.of(HUNDREDTH, THOUSANDTH).contains(roundPeakTo),
                "roundPeakTo",
                "peak-step");
    }

    /** K as this contract compares it with a limit. */
    public Amount comparedCompaction(Quantity degree) {
        return comparedCompaction(degree.unrounded());
    }

    public Amount comparedCompaction(Amount degree) {
        return rounded(degree, roundCompactionTo);
    }

    /** Whether K is taken on a coarser peak than the one that is printed. */
    public boolean roundsPeak() {
        return HUNDREDTH.equals(roundPeakTo);
    }

    /** A peak in the given unit, as this contract has K taken on it. */
    public Term comparedPeak(Term peak, Unit unit) {
        if (!roundsPeak()) {
            return peak;
        }
        BigDecimal rounded = Decimals.round(
                new Amount(peak.value(), unit).in(Unit.G_CM3), HUNDREDTH.value().scale(), tieMode());
        return Term.call("round", new Amount(rounded, Unit.G_CM3).in(unit), List.of(peak));
    }

    public List<Waiver> allWaivers() {
        return waivers == null ? List.of() : waivers;
    }

    public Amount comparedVariation(Quantity variation) {
        return rounded(variation.unrounded(), roundSandVariationTo);
    }

    public Map<String, Relevel> relevelled() {
        return rules == null ? Map.of() : rules;
    }

    private Amount rounded(Amount exact, @Nullable Amount step) {
        if (NO_ROUNDING.equals(step)) {
            return exact;
        }

        return Amount.percent(Decimals.round(exact.value(), WHOLE.equals(step) ? 0 : 1, tieMode()));
    }

    private RoundingMode tieMode() {
        return ties == Ties.UP ? RoundingMode.HALF_UP : RoundingMode.HALF_EVEN;
    }
}
