package org.soilcheck.calc.drivecylinder;

import jakarta.validation.Valid;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Tin;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A drive cylinder test. Where both the volume and the sizes are given, the volume is used. */
public record DriveCylinder(
        @Inline Header header,
        @Measured(Scale.VOLUME) @Nullable Amount cylinderVolume,
        @Measured(Scale.LENGTH) @Nullable Amount cylinderDiameter,
        @Measured(Scale.LENGTH) @Nullable Amount cylinderHeight,
        @Measured(Scale.MASS) Amount cylinderMass,
        @Measured(Scale.MASS) Amount cylinderAndSoil,
        @Valid Moisture moisture,
        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,
        @Inline @Supplies(Scale.MASS) @Valid Site site)
        implements FieldTest, CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        boolean unsized = cylinderDiameter == null && cylinderHeight == null;
        found.absentIf(cylinderVolume == null && unsized, "cylinderVolume", "cylinder-form");
        found.absentIf(
                cylinderVolume == null && !unsized && cylinderDiameter == null, "cylinderDiameter", "cylinder-form");
        found.absentIf(cylinderVolume == null && !unsized && cylinderHeight == null, "cylinderHeight", "cylinder-form");
        found.impossibleIf(!cylinderAndSoil.isAbove(cylinderMass), "cylinderMass", "tare-not-lighter");
        if (site.oversize() != null) {
            site.oversize().checkShareIsKnown(found);
        }
    }

    /** With the moisture's, since honest tests with one cylinder often share the one weighing that differs. */
    @Override
    public List<Amount> weighings() {
        return Stream.of(
                        Stream.of(cylinderMass, cylinderAndSoil),
                        Stream.ofNullable(moisture.percent()),
                        moisture.allTins().stream().map(Tin::wet))
                .flatMap(Function.identity())
                .toList();
    }
}
