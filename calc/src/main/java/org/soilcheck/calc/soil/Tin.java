package org.soilcheck.calc.soil;

import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.working.Term;

/** A moisture tin's three weighings. */
public record Tin(
        @Measured(Scale.GRAMS) Amount wet,
        @Measured(Scale.GRAMS) Amount dry,

        @Measured(value = Scale.GRAMS, range = Range.NOT_NEGATIVE)
        Amount tare)
        implements CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(dry.isAbove(wet), "dry", "dry-above-wet");
        found.impossibleIf(!dry.isAbove(tare), "tare", "tare-not-lighter");
    }

    Term moisture() {
        Term dried = Term.of("dry", dry);
        return Term.of("wet", wet).minus(dried).percentOf(dried.less("tare", tare));
    }
}
