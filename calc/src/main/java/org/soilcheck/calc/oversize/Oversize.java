package org.soilcheck.calc.oversize;

import jakarta.validation.Valid;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.working.Term;

/** The particles too large for the compaction mould: their share, or the weighings that give it. */
public record Oversize(
        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount percent,

        @Measured(value = Scale.SUPPLIED, range = Range.NOT_NEGATIVE) @Nullable
        Amount wetMass,

        @Measured(Scale.SUPPLIED) @Nullable Amount fineWetMass,
        @Valid @Nullable Moisture fineMoisture,
        @Valid @Nullable Moisture moisture,
        @Valid @Nullable Gravity bulkGravity,
        @Measured(Scale.SUPPLIED) @Nullable Amount totalWetMass,
        @Valid @Nullable Moisture totalMoisture,

        @Measured(value = Scale.SUPPLIED, range = Range.NOT_NEGATIVE) @Nullable
        Amount dryMass,

        @Measured(Scale.SUPPLIED) @Nullable Amount totalDryMass) {
    public Oversize(
            @Nullable Amount percent,
            @Nullable Amount wetMass,
            @Nullable Amount fineWetMass,
            @Nullable Moisture fineMoisture,
            @Nullable Moisture moisture,
            @Nullable Gravity bulkGravity) {
        this(percent, wetMass, fineWetMass, fineMoisture, moisture, bulkGravity, null, null, null, null);
    }

    /** For every test but D5030 method B, which weighs the oversize in its own way. */
    public void checkShareIsKnown(Contradictions found) {
        if (dryMass != null || totalDryMass != null) {
            found.absentIf(dryMass == null, "oversize.dryMass", "oversize-form");
            found.absentIf(totalDryMass == null, "oversize.totalDryMass", "oversize-form");
            found.impossibleIf(
                    percent != null || wetMass != null || fineWetMass != null || totalWetMass != null,
                    "oversize.dryMass",
                    "oversize-form");
            found.impossibleIf(
                    dryMass != null && totalDryMass != null && !totalDryMass.isAbove(dryMass),
                    "oversize.dryMass",
                    "part-not-lighter");
            return;
        }
        found.either(percent, "oversize.percent", wetMass, "oversize.wetMass", "oversize-form");
        if (percent == null && wetMass != null) {
            found.either(fineWetMass, "oversize.fineWetMass", totalWetMass, "oversize.totalWetMass", "oversize-form");
            found.absentIf(
                    fineMoisture == null && (totalWetMass == null || totalMoisture == null),
                    "oversize.fineMoisture",
                    "oversize-form");
            found.impossibleIf(
                    fineMoisture != null && totalMoisture != null, "oversize.totalMoisture", "oversize-form");
            found.impossibleIf(
                    totalWetMass != null && !totalWetMass.isAbove(wetMass), "oversize.wetMass", "part-not-lighter");
        }
        found.impossibleIf(percent != null && fineWetMass != null, "oversize.fineWetMass", "oversize-form");
        found.impossibleIf(percent != null && totalWetMass != null, "oversize.totalWetMass", "oversize-form");
    }

    /** Whether it gives anything of the sample but the oversize's own wet mass, moisture and gravity. */
    public boolean describesTheSample() {
        return Stream.of(percent, fineWetMass, fineMoisture, totalWetMass, totalMoisture, dryMass, totalDryMass)
                .anyMatch(Objects::nonNull);
    }

    /** The stones' mass in % of the fines' or the sample's; null unless both were weighed. */
    public @Nullable Amount weighedShare() {
        Amount stones = wetMass != null ? wetMass : dryMass;
        Amount rest = fineWetMass != null ? fineWetMass : totalWetMass != null ? totalWetMass : totalDryMass;
        return stones == null || rest == null ? null : stones.percentOf(rest);
    }

    public Term moistureOr(Amount assumed) {
        return Term.of(
                "oversizeMoisture",
                moisture == null ? assumed.value() : moisture.term().value());
    }
}
