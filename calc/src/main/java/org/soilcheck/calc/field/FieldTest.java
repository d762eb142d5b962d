package org.soilcheck.calc.field;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;

/** A test of density in place. */
public interface FieldTest extends SoilTest {
    Site site();

    /** Null only where a dry density is given outright. */
    @Nullable
    Moisture moisture();

    @Nullable
    Amount maxParticleSize();

    @Override
    default List<Moisture> moistures() {
        Moisture moisture = moisture();
        return moisture == null ? List.of() : List.of(moisture);
    }
}
