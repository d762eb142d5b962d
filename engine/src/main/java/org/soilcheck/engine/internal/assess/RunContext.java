package org.soilcheck.engine.internal.assess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.engine.result.Result;

/** What an assessment may know of the rest of the run. */
public interface RunContext {
    /** The result of a record that this one names; null if it is absent, of another type, or unreadable. */
    @Nullable
    Result result(@Nullable String id, Class<? extends Submission> expected);

    /** The terms of a lot; null if the lot or its requirement is absent or unreadable. */
    @Nullable
    Terms termsOf(@Nullable String lot);

    /** Whether one of this record's percentages was written with no unit. */
    boolean isBare(String field);

    /** The tests before this one at its location; null unless it repeats a field test of its own lot. */
    @Nullable
    RetestHistory history();

    /** This lot's tests, and what else in the run bears on it. */
    LotEvidence lotEvidence();

    /** Every test that names a lot, in input order. */
    List<LocatedTest> testsOf(String lot);

    Contract contract();
}
