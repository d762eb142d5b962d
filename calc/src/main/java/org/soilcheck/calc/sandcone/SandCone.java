package org.soilcheck.calc.sandcone;

import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A sand cone test. */
public record SandCone(
        @Inline Header header,
        @Names(SandCalibration.class) @Nullable String calibration,
        @Measured(Scale.DENSITY) @Nullable Amount sandDensity,
        @Measured(Scale.MASS) @Nullable Amount coneCorrection,
        @Measured(Scale.MASS) Amount sandBefore,

        @Measured(value = Scale.MASS, range = Range.NOT_NEGATIVE)
        Amount sandAfter,

        @Measured(Scale.MASS) Amount wetSoil,

        @Measured(value = Scale.MASS, range = Range.NOT_NEGATIVE) @Nullable
        Amount soilTare,

        @Valid Moisture moisture,
        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,
        @Nullable String apparatus,
        @Nullable Boolean moistureCorrected,
        @Inline @Supplies(Scale.MASS) @Valid Site site,
        @Measured(Scale.VOLUME) @Nullable Amount coneVolume,
        @Nullable String standard)
        implements FieldTest, CrossChecked {
    public SandCone(
            Header header,
            @Nullable String calibration,
            @Nullable Amount sandDensity,
            @Nullable Amount coneCorrection,
            Amount sandBefore,
            Amount sandAfter,
            Amount wetSoil,
            @Nullable Amount soilTare,
            Moisture moisture,
            @Nullable Amount maxParticleSize,
            @Nullable String apparatus,
            @Nullable Boolean moistureCorrected,
            Site site) {
        this(
                header,
                calibration,
                sandDensity,
                coneCorrection,
                sandBefore,
                sandAfter,
                wetSoil,
                soilTare,
                moisture,
                maxParticleSize,
                apparatus,
                moistureCorrected,
                site,
                null,
                null);
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.either(calibration, "calibration", sandDensity, "sandDensity", "sand-form");
        found.absentIf(
                calibration == null && sandDensity != null && coneCorrection == null && coneVolume == null,
                "coneCorrection",
                "sand-form");
        found.impossibleIf(calibration != null && coneCorrection != null, "coneCorrection", "sand-form");
        found.impossibleIf(
                coneVolume != null && (calibration != null || coneCorrection != null), "coneVolume", "sand-form");
        found.impossibleIf(!sandBefore.isAbove(sandAfter), "sandAfter", "after-not-lighter");
        found.impossibleIf(soilTare != null && !wetSoil.isAbove(soilTare), "soilTare", "tare-not-lighter");
        if (site.oversize() != null) {
            site.oversize().checkShareIsKnown(found);
        }
    }

    @Override
    public List<Amount> weighings() {
        return List.of(sandBefore, sandAfter, wetSoil);
    }

    /** The moisture sample to the gram, as T 191 1.2 has a value rounded before it meets a limit. */
    public @Nullable Amount moistureSample() {
        Amount mass = moisture.sampleMass();
        return mass == null ? null : mass.rounded(0);
    }
}
