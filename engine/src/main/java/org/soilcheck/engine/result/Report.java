package org.soilcheck.engine.result;

import java.util.List;
import java.util.Optional;

/** A whole run, held in memory: one result for each record, in input order. */
public record Report(Basis basis, List<Result> results, Summary summary) {

    /** The first with this id. */
    public Optional<Result> result(String id) {
        return results.stream().filter(result -> id.equals(result.id())).findFirst();
    }
}
