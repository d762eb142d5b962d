package org.soilcheck.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A fact that no DRL rule joins with another, and that many records have in common. The rules hear it once, and what
 * they said is reused for each record that has it.
 */
public interface Recurring {
    /** Its amounts. Equal amounts may be written differently, and findings quote them as written. */
    default List<@Nullable Amount> amounts() {
        return List.of();
    }
}
