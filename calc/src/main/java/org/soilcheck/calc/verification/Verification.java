package org.soilcheck.calc.verification;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** Asks whether the engineer's own tests of some lots bear out the contractor's. */
public record Verification(
        @Inline Header header,
        @Names(Lot.class) List<String> lots,

        @Measured(value = Scale.NUMBER, range = Range.SIGNIFICANCE) @Nullable
        Amount significance)
        implements Submission, CrossChecked {

    @Override
    public void crossCheck(Contradictions found) {
        found.absentIf(lots.isEmpty(), "lots", "empty-list");
    }
}
