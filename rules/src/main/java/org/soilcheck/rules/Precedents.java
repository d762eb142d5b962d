package org.soilcheck.rules;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/** What the rules have said of recurring facts in one run. Any number of threads may share it. */
public final class Precedents {
    /** About 25 MB. Past it, a new fact is heard each time that it comes. */
    private static final int MOST = 40_000;

    private final Map<Case, Minutes> rulings = new ConcurrentHashMap<>();

    Minutes ruling(Court court, Recurring fact) {
        Case heard = new Case(court, fact);
        Minutes ruling = rulings.get(heard);
        if (ruling == null) {
            ruling = court.hearAlone(fact);
            if (rulings.size() < MOST) {
                rulings.put(heard, ruling);
            }
        }
        return ruling;
    }

    /** A fact before a court, to the digit: 95 and 95.0 are equal amounts, but findings quote them differently. */
    private static final class Case {
        private final Court court;
        private final Recurring fact;
        private final List<@Nullable Amount> amounts;
        private final int hash;

        Case(Court court, Recurring fact) {
            this.court = court;
            this.fact = fact;
            amounts = fact.amounts();
            int mixed = court.hashCode() + fact.getClass().hashCode() + (amounts.isEmpty() ? fact.hashCode() : 0);
            for (int i = 0; i < amounts.size(); i++) {
                Amount amount = amounts.get(i);
                mixed = 1_000_003 * mixed + (amount == null ? 0 : amount.value().hashCode());
            }
            hash = mixed;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Case that) || court != that.court || !fact.equals(that.fact)) {
                return false;
            }
            for (int i = 0; i < amounts.size(); i++) {
                Amount own = amounts.get(i);
                Amount theirs = that.amounts.get(i);
                if (own != null
                        && theirs != null
                        && (own.unit() != theirs.unit()
                                || own.value().scale() != theirs.value().scale())) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
