package org.soilcheck.calc.unconfined;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** An unconfined compression test. */
public record UnconfinedCompression(
        @Inline Header header,
        Specimen specimen,
        @Valid Measurements heights,
        @Valid Measurements diameters,
        List<@Valid LoadReading> readings,
        @Measured(Scale.FORCE) @Nullable Amount ringFactor,
        @Measured(Scale.RATE) @Nullable Amount strainRate,
        @Nullable Boolean sealed,
        @Measured(Scale.GRAMS) @Nullable Amount mass,
        @Valid @Nullable Moisture moisture,
        @Measured(Scale.LENGTH) @Nullable Amount maxParticleSize,
        @Nullable Soil soil,

        @Measured(value = Scale.GRAVITY, range = Range.GRAVITY) @Nullable
        Amount particleDensity,

        @Names(UnconfinedCompression.class) @Nullable String remouldedFrom,
        @Measured(Scale.STRESS) @Nullable Amount requiredStrength)
        implements SoilTest, CrossChecked {

    public UnconfinedCompression(
            Header header,
            Specimen specimen,
            Measurements heights,
            Measurements diameters,
            List<LoadReading> readings,
            @Nullable Amount ringFactor,
            @Nullable Amount strainRate,
            @Nullable Boolean sealed,
            @Nullable Amount mass,
            @Nullable Moisture moisture,
            @Nullable Amount maxParticleSize,
            @Nullable Soil soil,
            @Nullable Amount particleDensity,
            @Nullable String remouldedFrom) {
        this(
                header,
                specimen,
                heights,
                diameters,
                readings,
                ringFactor,
                strainRate,
                sealed,
                mass,
                moisture,
                maxParticleSize,
                soil,
                particleDensity,
                remouldedFrom,
                null);
    }

    /** How the specimen was made. */
    public enum Specimen implements Coded {
        UNDISTURBED,
        REMOULDED,
        COMPACTED
    }

    /** The kinds of soil that the standard's scope speaks of. */
    public enum Soil implements Coded {
        CLAY,
        CEMENTED,
        SILT,
        SAND,
        PEAT,
        FISSURED,
        VARVED,
        DRY_CRUMBLY
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.absentIf(readings.isEmpty(), "readings", "empty-list");
        found.absentIf(
                ringFactor == null && readings.stream().anyMatch(reading -> reading.loadDial() != null),
                "ringFactor",
                "load-form");
        found.impossibleIf(remouldedFrom != null && specimen == Specimen.UNDISTURBED, "remouldedFrom", "not-remoulded");
    }

    public boolean keptSealed() {
        return Boolean.TRUE.equals(sealed);
    }

    @Override
    public List<Amount> weighings() {
        return readings.stream()
                .map(reading -> requireNonNullElse(reading.load(), reading.loadDial()))
                .sorted()
                .toList();
    }

    @Override
    public List<Moisture> moistures() {
        return moisture == null ? List.of() : List.of(moisture);
    }
}
