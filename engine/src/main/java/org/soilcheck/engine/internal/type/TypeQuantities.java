package org.soilcheck.engine.internal.type;

import java.util.List;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.working.Derived;

/** The part of a type's descriptor that the reading of a record needs, and that knows nothing of rules or results. */
public interface TypeQuantities {
    Class<? extends Submission> recordClass();

    List<Derived> quantities();

    List<Derived> headline();
}
