package org.soilcheck.engine.assess;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;

/** Puts one record before the rules: it runs the calculators that the rules allow, and presents their figures. It decides nothing. */
public interface Assessment {
    /** The limits and citations that govern this record. */
    Limits limits();

    Detail present(Hearing hearing, Worksheet sheet);

    /** The clause that findings resting on the contract cite. */
    default @Nullable String contractClause() {
        return null;
    }
}
