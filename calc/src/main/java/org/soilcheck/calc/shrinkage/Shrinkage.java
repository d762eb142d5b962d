package org.soilcheck.calc.shrinkage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.working.Term;

/** A test of the shrinkage factors of a soil pat. */
public record Shrinkage(
        @Inline Header header,

        @Measured(value = Scale.GRAMS, range = Range.NOT_NEGATIVE)
        Amount dishMass,

        @Measured(Scale.GRAMS) Amount dishAndWetSoil,
        @Measured(Scale.GRAMS) Amount dishAndDrySoil,
        @Measured(Scale.PAT_VOLUME) @Nullable Amount wetVolume,
        @Measured(Scale.GRAMS) @Nullable Amount wetMercuryMass,
        @Measured(Scale.PAT_VOLUME) @Nullable Amount dryVolume,
        @Measured(Scale.GRAMS) @Nullable Amount dryMercuryMass,
        @Measured(Scale.METRIC_DENSITY) @Nullable Amount mercuryDensity,

        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount givenMoisture,

        @Measured(value = Scale.GRAVITY, range = Range.GRAVITY) @Nullable
        Amount particleDensity,

        @Measured(Scale.PERCENTAGE) @Nullable Amount liquidLimit,
        @Measured(Scale.METRIC_SIEVE) @Nullable Amount sieveSize,
        @Measured(Scale.GRAMS) @Nullable Amount sampleMass,
        @Measured(Scale.TEMPERATURE) @Nullable Amount ovenTemperature)
        implements SoilTest, CrossChecked {

    /** In g/cm3, where the record gives none. */
    private static final Term MERCURY = Term.constant("13.5");

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(dishAndDrySoil.isAbove(dishAndWetSoil), "dishAndDrySoil", "dry-above-wet");
        found.impossibleIf(!dishAndDrySoil.isAbove(dishMass), "dishMass", "tare-not-lighter");
        found.either(wetVolume, "wetVolume", wetMercuryMass, "wetMercuryMass", "volume-form");
        found.either(dryVolume, "dryVolume", dryMercuryMass, "dryMercuryMass", "volume-form");
        found.impossibleIf(
                dryTerm().value().compareTo(wetTerm().value()) > 0
                        && wetTerm().value().signum() > 0,
                dryVolume != null ? "dryVolume" : "dryMercuryMass",
                "pat-grew");
    }

    Term wetTerm() {
        return volume("wetVolume", wetVolume, "wetMercuryMass", wetMercuryMass);
    }

    Term dryTerm() {
        return volume("dryVolume", dryVolume, "dryMercuryMass", dryMercuryMass);
    }

    /** Zero where the fields are at fault, which validation reports. */
    private Term volume(String name, @Nullable Amount volume, String massName, @Nullable Amount mercury) {
        if (volume != null) {
            return Term.of(name, volume);
        }
        Term density = mercuryDensity == null ? MERCURY : Term.of("mercuryDensity", mercuryDensity);
        return mercury == null || density.value().signum() <= 0
                ? Term.constant("0")
                : Term.of(massName, mercury).over(density);
    }

    @Override
    public List<Amount> weighings() {
        return List.of(dishMass, dishAndWetSoil, dishAndDrySoil);
    }
}
