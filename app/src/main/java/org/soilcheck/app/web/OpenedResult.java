package org.soilcheck.app.web;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.model.RecordSheet;
import org.soilcheck.app.report.positions.TypedLot;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;

/** One result of a run, with the overview that its sheet draws on. */
public record OpenedResult(Overview overview, int place, Result result) {
    static OpenedResult of(Run run, int place, Wording wording) {
        return new OpenedResult(new Overview(run, wording), place, run.result(place));
    }

    /** The record with an id; empty if it has no result. */
    static Optional<OpenedResult> of(Run run, String id, Wording wording) {
        Overview overview = new Overview(run, wording);
        return overview.lines().stream()
                .filter(line -> line.id().equals(id))
                .findFirst()
                .map(line -> new OpenedResult(overview, line.place(), run.result(line.place())));
    }

    /** The page that draws a lot's test positions; null for any other record. */
    public @Nullable String locateAddress() {
        return result.worked() == null || result.type() != RecordType.LOT
                ? null
                : "/locate?" + LocatePage.query(TypedLot.of(result)) + "&lang="
                        + overview.wording().language().code();
    }

    public RecordSheet sheet() {
        return overview.sheet(place, result);
    }
}
