package org.soilcheck.engine.internal.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;

/**
 * A record after binding and validation.
 *
 * @param submission null if there is any fault
 * @param type null, like the id, if it could not be read
 * @param namedIds the ids that could be read, even from a faulty record
 */
public record BoundRecord(
        @Nullable RecordType type,
        @Nullable String id,
        @Nullable Submission submission,
        List<NamedId> namedIds,
        List<Fault> faults,
        List<BareFigure> bare) {}
