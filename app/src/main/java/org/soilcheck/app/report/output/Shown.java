package org.soilcheck.app.report.output;

import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;

/** Which results a text report prints. The tally and the exit status are always those of the whole run. */
public enum Shown {
    ALL,
    PROBLEMS,
    LOTS;

    /** What is of no known type may be a lot, so it is never left out. */
    public boolean includes(Result result) {
        return switch (this) {
            case ALL -> true;
            case PROBLEMS -> !result.raised().isEmpty();
            case LOTS -> result.type() == null || result.type() == RecordType.LOT;
        };
    }
}
