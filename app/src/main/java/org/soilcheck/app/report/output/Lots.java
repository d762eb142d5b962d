package org.soilcheck.app.report.output;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.engine.run.Run;

/** Narrows a run to the lot that the user names. */
public final class Lots {
    private Lots() {}

    /** The whole run if none is named. */
    public static Run only(Run run, @Nullable String lot) {
        return lot == null
                ? run
                : run.ofLot(Normalizer.normalize(lot.strip(), Normalizer.Form.NFC))
                        .orElseThrow(() -> new BadReport(Spelling.unknown("unknown-lot", lot, run.ids(RecordType.LOT))
                                .with("value", lot)));
    }
}
