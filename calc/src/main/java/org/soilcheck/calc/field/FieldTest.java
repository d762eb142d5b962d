package org.soilcheck.calc.field;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;

/** A test of density in place. */
public interface FieldTest extends Submission {
    Site site();

    Moisture moisture();

    @Nullable
    Amount maxParticleSize();

    /** The raw weighings, which two honest tests do not share. */
    List<Amount> weighings();
}
