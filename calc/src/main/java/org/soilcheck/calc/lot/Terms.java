package org.soilcheck.calc.lot;

import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** What the contract asks of a lot. */
public record Terms(
        @Nullable String source,

        @Measured(value = Scale.COMPACTION, range = Range.COMPACTION) @Nullable
        Amount minCompaction,

        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount moistureBelow,

        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount moistureAbove,

        @Measured(value = Scale.NUMBER, range = Range.WHOLE) @Nullable
        Amount minTests,

        @Measured(Scale.AREA) @Nullable Amount areaPerTest,
        @Measured(Scale.EARTHWORK) @Nullable Amount volumePerTest,
        @Nullable CompactionMethod compactionMethod,
        @Nullable AcceptanceMethod method,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount maxShortfall,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount maxShortShare,

        @Measured(value = Scale.COMPACTION, range = Range.COMPACTION) @Nullable
        Amount minMean,

        @Measured(value = Scale.NUMBER, range = Range.NOT_NEGATIVE) @Nullable
        Amount kFactor,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount minPwl,

        @Nullable PwlRule pwlRule,
        @Nullable List<@Valid PayBand> pay,
        @Measured(Scale.DENSITY) @Nullable Amount minDryDensity,
        @Nullable Preset preset)
        implements CrossChecked {

    public Terms(
            @Nullable String source,
            Amount minCompaction,
            @Nullable Amount moistureBelow,
            @Nullable Amount moistureAbove,
            @Nullable Amount minTests,
            @Nullable Amount areaPerTest,
            @Nullable Amount volumePerTest,
            @Nullable CompactionMethod compactionMethod,
            @Nullable AcceptanceMethod method,
            @Nullable Amount maxShortfall,
            @Nullable Amount maxShortShare,
            @Nullable Amount minMean,
            @Nullable Amount kFactor,
            @Nullable Amount minPwl,
            @Nullable PwlRule pwlRule,
            @Nullable List<PayBand> pay) {
        this(
                source,
                minCompaction,
                moistureBelow,
                moistureAbove,
                minTests,
                areaPerTest,
                volumePerTest,
                compactionMethod,
                method,
                maxShortfall,
                maxShortShare,
                minMean,
                kFactor,
                minPwl,
                pwlRule,
                pay,
                null,
                null);
    }

    /** As given, or else the preset's; null where only a dry density is required. */
    @Override
    public @Nullable Amount minCompaction() {
        return minCompaction != null || preset == null ? minCompaction : preset.minCompaction();
    }

    /** Whether the percent within limits is used as computed, or rounded up as printed tables do. */
    public enum PwlRule implements Coded {
        EXACT,
        TABLE
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.absentIf(minCompaction() == null && minDryDensity == null, "minCompaction", "no-requirement");
        found.absentIf(
                minCompaction() == null && minDryDensity != null && acceptance() != AcceptanceMethod.EACH,
                "minCompaction",
                "method-field");
        only(found, minDryDensity, "minDryDensity", AcceptanceMethod.EACH, AcceptanceMethod.MEAN);
        if (preset != null) {
            found.impossibleIf(
                    minCompaction != null && preset.minCompaction().isAbove(minCompaction),
                    "minCompaction",
                    "below-preset");
            found.impossibleIf(
                    compactionMethod != null
                            && compactionMethod.effort() != null
                            && !preset.effort().equals(compactionMethod.effort()),
                    "compactionMethod",
                    "against-preset");
        }
        needs(found, AcceptanceMethod.ALLOWANCE, maxShortfall, "maxShortfall");
        needs(found, AcceptanceMethod.ALLOWANCE, maxShortShare, "maxShortShare");
        needs(found, AcceptanceMethod.MEAN, minMean, "minMean");
        needs(found, AcceptanceMethod.PWL, minPwl, "minPwl");
        only(found, maxShortfall, "maxShortfall", AcceptanceMethod.ALLOWANCE, AcceptanceMethod.PWL);
        only(found, maxShortShare, "maxShortShare", AcceptanceMethod.ALLOWANCE);
        only(found, minMean, "minMean", AcceptanceMethod.MEAN);
        only(found, kFactor, "kFactor", AcceptanceMethod.MEAN);
        only(found, minPwl, "minPwl", AcceptanceMethod.PWL);
        only(found, pwlRule, "pwlRule", AcceptanceMethod.PWL);
        only(found, pay, "pay", AcceptanceMethod.PWL);
        found.impossibleIf(
                compactionMethod != null && compactionMethod.effort() == null, "compactionMethod", "method-effort");
        found.impossibleIf(
                minPwl != null && minPwl.value().compareTo(BigDecimal.ONE) <= 0, "minPwl", "ratio-for-percent");
        found.impossibleIf(
                pay != null && pay.stream().map(PayBand::fromPwl).distinct().count() < pay.size(),
                "pay",
                "bands-overlap");
    }

    public AcceptanceMethod acceptance() {
        return method == null ? AcceptanceMethod.EACH : method;
    }

    public boolean hasWindow() {
        return moistureBelow != null || moistureAbove != null;
    }

    /** The dry edge of the moisture window, as a deviation from optimum. */
    public @Nullable Amount driest() {
        return moistureBelow == null ? null : moistureBelow.negate();
    }

    private void needs(Contradictions found, AcceptanceMethod owner, @Nullable Amount value, String field) {
        found.absentIf(acceptance() == owner && value == null, field, "method-field");
    }

    /** A term that the method would ignore must not look as if it were enforced. */
    private void only(Contradictions found, @Nullable Object value, String field, AcceptanceMethod... owners) {
        found.impossibleIf(value != null && !List.of(owners).contains(acceptance()), field, "other-method");
    }
}
