package org.soilcheck.calc.gravity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A bulk gravity test of oversize particles. */
public record BulkGravity(
        @Inline Header header,
        @Nullable CompactionStandard standard,
        @Measured(Scale.GRAMS) Amount dryMass,
        @Measured(Scale.GRAMS) Amount surfaceDryMass,
        @Measured(Scale.GRAMS) Amount submergedMass,
        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,

        @Measured(value = Scale.HOURS, range = Range.NOT_NEGATIVE) @Nullable
        Amount soakHours,

        @Measured(Scale.TEMPERATURE) @Nullable Amount ovenTemperature)
        implements SoilTest, CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(dryMass.isAbove(surfaceDryMass), "dryMass", "dry-above-wet");
        found.impossibleIf(!dryMass.isAbove(submergedMass), "submergedMass", "submerged-not-lighter");
    }

    @Override
    public List<Amount> weighings() {
        return List.of(dryMass, surfaceDryMass, submergedMass);
    }

    /** The water that the stones took up, in % of their dry mass. */
    public Amount absorption() {
        return surfaceDryMass.minus(dryMass).percentOf(dryMass).rounded(1);
    }
}
