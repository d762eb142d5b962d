package org.soilcheck.rules.internal.fact.field;

import java.util.Set;
import org.soilcheck.rules.field.Flaw;

/** An unsound test whose retest follows no rework. Only the DRL asserts this. */
public record UnsoundOriginal(String earlier, FieldResult old, Set<Flaw> flaws) {
    public boolean breach() {
        return flaws.contains(Flaw.BREACH);
    }

    public boolean unbelievable() {
        return flaws.contains(Flaw.UNBELIEVABLE);
    }

    public boolean uncertain() {
        return flaws.contains(Flaw.UNCERTAIN);
    }
}
