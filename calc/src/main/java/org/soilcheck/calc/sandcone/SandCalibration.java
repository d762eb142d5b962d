package org.soilcheck.calc.sandcone;

import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Stream;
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

/** The calibration of a sand cone and its sand. */
public record SandCalibration(
        @Inline Header header,
        @Measured(Scale.MASS) Amount coneBefore,

        @Measured(value = Scale.MASS, range = Range.NOT_NEGATIVE)
        Amount coneAfter,

        @Measured(Scale.VOLUME) Amount containerVolume,
        List<@Valid SandTrial> trials,
        @Nullable String apparatus,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount finesPercent,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount coarsePercent)
        implements SoilTest, CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(!coneBefore.isAbove(coneAfter), "coneAfter", "after-not-lighter");
        found.absentIf(trials.isEmpty(), "trials", "empty-list");
    }

    @Override
    public List<Amount> weighings() {
        return Stream.concat(
                        Stream.of(coneBefore, coneAfter),
                        trials.stream().map(SandTrial::after).sorted())
                .toList();
    }
}
