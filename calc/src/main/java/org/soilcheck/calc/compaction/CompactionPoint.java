package org.soilcheck.calc.compaction;

import jakarta.validation.Valid;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** One compacted specimen: its weighing, with the mould or without, or a density already worked out. */
public record CompactionPoint(
        @Measured(Scale.MASS) @Nullable Amount mouldAndSoil,
        @Measured(Scale.DENSITY) @Nullable Amount dryDensity,
        @Valid Moisture moisture,
        @Measured(Scale.MASS) @Nullable Amount wetSoil,
        @Measured(Scale.DENSITY) @Nullable Amount wetDensity)
        implements CrossChecked {
    public CompactionPoint(@Nullable Amount mouldAndSoil, @Nullable Amount dryDensity, Moisture moisture) {
        this(mouldAndSoil, dryDensity, moisture, null, null);
    }

    @Override
    public void crossCheck(Contradictions found) {
        long forms = Stream.of(mouldAndSoil, wetSoil, wetDensity, dryDensity)
                .filter(Objects::nonNull)
                .count();
        found.absentIf(forms == 0, "mouldAndSoil", "point-form");
        found.impossibleIf(
                forms > 1,
                dryDensity != null ? "dryDensity" : wetDensity != null ? "wetDensity" : "wetSoil",
                "point-form");
    }
}
