package org.soilcheck.calc.oversize;

import jakarta.validation.Valid;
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
        @Valid @Nullable Gravity bulkGravity) {

    /** For every test but D5030 method B, which weighs the oversize in its own way. */
    public void checkShareIsKnown(Contradictions found) {
        found.either(percent, "oversize.percent", wetMass, "oversize.wetMass", "oversize-form");
        if (percent == null && wetMass != null) {
            found.absentIf(fineWetMass == null, "oversize.fineWetMass", "oversize-form");
            found.absentIf(fineMoisture == null, "oversize.fineMoisture", "oversize-form");
        }
        found.impossibleIf(percent != null && fineWetMass != null, "oversize.fineWetMass", "oversize-form");
    }

    public Term moistureOr(Amount assumed) {
        return Term.of(
                "oversizeMoisture",
                moisture == null ? assumed.value() : moisture.term().value());
    }
}
