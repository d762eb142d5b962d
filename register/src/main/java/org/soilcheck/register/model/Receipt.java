package org.soilcheck.register.model;

import java.util.List;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;

/**
 * What a submission changed, or would change.
 *
 * @param added the ids of its new records, as the register keeps them
 * @param unread what could not be read, and was not known before
 * @param problems the results of what it brought that are neither accepted nor conforming; at most {@link #MOST_PROBLEMS}
 * @param notices what the readers said of its files
 */
public record Receipt(
        Event event,
        List<String> added,
        int repeated,
        List<Change> changed,
        List<UnreadInput> unread,
        List<Result> problems,
        List<Finding> notices) {
    /** Ours. */
    public static final int MOST_PROBLEMS = 100;
}
