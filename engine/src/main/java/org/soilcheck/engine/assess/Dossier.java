package org.soilcheck.engine.assess;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.engine.lot.Roll;
import org.soilcheck.engine.result.Result;

/** What an assessment may know of the rest of the run. */
public interface Dossier {
    /** The result of a record that this one names; null if it is absent, of another type, or unreadable. */
    @Nullable
    Result result(@Nullable String id, Class<? extends Submission> expected);

    /** The terms of a lot; null if the lot or its requirement is absent or unreadable. */
    @Nullable
    Terms termsOf(@Nullable String lot);

    /** The earlier test that this one repeats, readable or not; null unless it is a field test of the same lot. */
    @Nullable
    Result original();

    /** Whether another test of this one's lot, other than its own retests, has the same readings. */
    boolean isCopy();

    /** Whether this test has the readings of the one that it repeats. */
    boolean copiesOriginal();

    /** This lot's tests, and what the run may hide from it. */
    Roll roll();

    Contract contract();
}
