package org.soilcheck.app.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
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
        AtomicInteger seen = new AtomicInteger();
        List<Result> wanted = new ArrayList<>();
        Overview overview = new Overview(run, wording, result -> {
            if (seen.getAndIncrement() == place) {
                wanted.add(result);
            }
        });
        return new OpenedResult(overview, place, wanted.get(0));
    }

    /** The record with an id; empty if it has no result. */
    static Optional<OpenedResult> of(Run run, String id, Wording wording) {
        List<Result> wanted = new ArrayList<>();
        Overview overview = new Overview(run, wording, result -> {
            if (id.equals(result.id())) {
                wanted.add(result);
            }
        });
        return overview.lines().stream()
                .filter(line -> line.id().equals(id) && !wanted.isEmpty())
                .findFirst()
                .map(line -> new OpenedResult(overview, line.place(), wanted.get(0)));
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
