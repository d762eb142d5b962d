package org.soilcheck.calc.compaction;

import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A laboratory compaction (Proctor) test. */
public record Compaction(
        @Inline Header header,
        @Nullable CompactionStandard standard,
        @Nullable CompactionMethod method,

        @Measured(value = Scale.MASS, range = Range.NOT_NEGATIVE) @Nullable
        Amount mouldMass,

        @Measured(Scale.VOLUME) @Nullable Amount mouldVolume,
        List<@Valid CompactionPoint> points,
        @Measured(Scale.LENGTH) @Nullable Amount mouldDiameter,
        @Measured(Scale.LENGTH) @Nullable Amount mouldHeight,
        @Measured(Scale.BULK_MASS) @Nullable Amount rammerMass,
        @Measured(Scale.LENGTH) @Nullable Amount rammerDrop,
        @Measured(Scale.LENGTH) @Nullable Amount rammerDiameter,

        @Measured(value = Scale.NUMBER, range = Range.WHOLE) @Nullable
        Amount layers,

        @Measured(value = Scale.NUMBER, range = Range.WHOLE) @Nullable
        Amount blowsPerLayer,

        @Measured(Scale.BULK_MASS) @Nullable Amount sampleMass,
        @Nullable Boolean reusedSample,
        @Nullable Boolean granular,
        @Measured(Scale.TEMPERATURE) @Nullable Amount dryingTemperature,
        @Measured(Scale.TEMPERATURE) @Nullable Amount ovenTemperature,

        @Measured(value = Scale.HOURS, range = Range.NOT_NEGATIVE) @Nullable
        Amount curingHours,

        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,

        @Measured(value = Scale.GRAVITY, range = Range.GRAVITY) @Nullable
        Amount particleDensity,

        @Supplies(Scale.MASS) @Valid @Nullable Oversize oversize,
        @Nullable Boolean particleDensityAssumed)
        implements SoilTest, CrossChecked {
    public Compaction(
            Header header,
            @Nullable CompactionStandard standard,
            @Nullable CompactionMethod method,
            @Nullable Amount mouldMass,
            @Nullable Amount mouldVolume,
            List<CompactionPoint> points,
            @Nullable Amount mouldDiameter,
            @Nullable Amount mouldHeight,
            @Nullable Amount rammerMass,
            @Nullable Amount rammerDrop,
            @Nullable Amount rammerDiameter,
            @Nullable Amount layers,
            @Nullable Amount blowsPerLayer,
            @Nullable Amount sampleMass,
            @Nullable Boolean reusedSample,
            @Nullable Boolean granular,
            @Nullable Amount dryingTemperature,
            @Nullable Amount ovenTemperature,
            @Nullable Amount curingHours,
            @Nullable Amount maxParticleSize,
            @Nullable Amount particleDensity,
            @Nullable Oversize oversize) {
        this(
                header,
                standard,
                method,
                mouldMass,
                mouldVolume,
                points,
                mouldDiameter,
                mouldHeight,
                rammerMass,
                rammerDrop,
                rammerDiameter,
                layers,
                blowsPerLayer,
                sampleMass,
                reusedSample,
                granular,
                dryingTemperature,
                ovenTemperature,
                curingHours,
                maxParticleSize,
                particleDensity,
                oversize,
                null);
    }

    @Override
    public void crossCheck(Contradictions found) {

        boolean weighed = points.stream().anyMatch(point -> point.mouldAndSoil() != null);
        found.absentIf(weighed && mouldMass == null, "mouldMass", "mould-needed");
        found.absentIf(
                mouldVolume == null && (weighed || points.stream().anyMatch(point -> point.wetSoil() != null)),
                "mouldVolume",
                "mould-needed");
        for (int i = 0; mouldMass != null && i < points.size(); i++) {
            Amount full = points.get(i).mouldAndSoil();
            found.impossibleIf(
                    full != null && !full.isAbove(mouldMass), "points[" + i + "].mouldAndSoil", "mould-not-lighter");
        }
        if (oversize != null) {
            oversize.checkShareIsKnown(found);
        }
    }

    public boolean reused() {
        return Boolean.TRUE.equals(reusedSample);
    }

    @Override
    public List<Amount> weighings() {
        return points.stream()
                .map(CompactionPoint::mouldAndSoil)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }

    @Override
    public List<Moisture> moistures() {
        return points.stream().map(CompactionPoint::moisture).toList();
    }
}
