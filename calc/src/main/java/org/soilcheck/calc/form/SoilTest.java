package org.soilcheck.calc.form;

import java.util.List;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;

/** A record of readings, taken in a laboratory or in the field. */
public interface SoilTest extends Submission {
    /** The raw weighings, which two honest tests do not share; empty if there are none. */
    List<Amount> weighings();

    default List<Moisture> moistures() {
        return List.of();
    }
}
