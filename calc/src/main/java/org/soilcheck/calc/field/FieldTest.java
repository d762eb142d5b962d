package org.soilcheck.calc.field;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;

/** A test of density in place. */
public interface FieldTest extends SoilTest {
    Site site();

    Moisture moisture();

    @Nullable
    Amount maxParticleSize();

    @Override
    default List<Moisture> moistures() {
        return List.of(moisture());
    }
}
