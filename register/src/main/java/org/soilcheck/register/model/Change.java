package org.soilcheck.register.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.rules.finding.Source;

/**
 * A version of a record, and how it differs from the one that was in force when it came.
 *
 * @param differences empty for a record's first version
 */
public record Change(String id, long version, State state, Source source, List<Difference> differences) {
    /** What became of it. */
    public enum State implements Coded {
        APPLIED,
        WAITING,
        APPROVED,
        DECLINED
    }

    /** One field. A side that lacks it is null. */
    public record Difference(String field, Outline.@Nullable Value before, Outline.@Nullable Value after) {}
}
