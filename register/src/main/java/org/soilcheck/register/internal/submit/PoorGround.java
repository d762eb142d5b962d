package org.soilcheck.register.internal.submit;

import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.Link;
import org.soilcheck.register.model.Listed;
import org.soilcheck.rules.finding.Verdict;

/** A poor result that does not say where it is holds all the ground where it may be. To say so afterwards could free that ground. */
final class PoorGround {
    private final Index index;
    private final List<Listed> openLots;

    PoorGround(Index index) {
        this.index = index;
        openLots = index.handle()
                .select("SELECT * FROM record WHERE type = ? AND withdrawn = 0 AND verdict <> 'ACCEPTED'", Index.LOT)
                .map(Index.LISTED)
                .list();
    }

    /** Whether the record is a lot with a poor result, or a test of no lot that is short for a lot in which it may lie, and is not put into such a one. */
    boolean isMovedBy(Line earlier, Line later) {
        if (earlier.type() == RecordType.LOT) {
            return Stream.concat(
                            Stream.of(earlier.id()), index.linked(Link.IN_LOT.keys(List.of(earlier.id()))).stream())
                    .flatMap(id -> index.inForce(id).stream())
                    .anyMatch(record -> record.verdict() == Verdict.REJECTED && record.supersededBy() == null);
        }
        Double degree = index.inForce(earlier.id())
                .filter(test -> test.lot() == null)
                .map(Listed::degree)
                .orElse(null);
        List<Listed> shortFor = openLots.stream()
                .filter(lot -> degree != null && lot.required() != null && degree < lot.required())
                .filter(lot -> lot.stretch().holds(earlier.outline().place()))
                .toList();
        return !shortFor.isEmpty()
                && shortFor.stream()
                        .noneMatch(
                                lot -> lot.id().equals(later.outline().names().get("lot")));
    }
}
