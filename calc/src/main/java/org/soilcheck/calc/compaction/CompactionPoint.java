package org.soilcheck.calc.compaction;

import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** One compacted specimen: its weighing, or the dry density already worked out. */
public record CompactionPoint(
        @Measured(Scale.MASS) @Nullable Amount mouldAndSoil,
        @Measured(Scale.DENSITY) @Nullable Amount dryDensity,
        @Valid Moisture moisture)
        implements CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.either(mouldAndSoil, "mouldAndSoil", dryDensity, "dryDensity", "point-form");
    }
}
