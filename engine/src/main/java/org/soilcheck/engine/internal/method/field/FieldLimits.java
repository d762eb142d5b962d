package org.soilcheck.engine.internal.method.field;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.internal.method.compaction.MethodInEdition;
import org.soilcheck.rules.Limits;
import org.soilcheck.specs.Editions;

/** What chooses the limits of a field test: its own standard and conditions, its units, and its reference's method. */
record FieldLimits(
        String edition,
        List<String> conditions,
        UnitSystem system,
        String referenceEdition,
        List<String> referenceConditions) {

    private static final Map<FieldLimits, Limits> CHOSEN = new ConcurrentHashMap<>();

    static Limits of(String edition, List<String> conditions, UnitSystem system, MethodInEdition reference) {
        FieldLimits choice =
                new FieldLimits(edition, conditions, system, reference.edition().id(), reference.conditions());
        Limits known = CHOSEN.get(choice);
        return known != null ? known : CHOSEN.computeIfAbsent(choice, FieldLimits::choose);
    }

    private Limits choose() {
        Set<String> all = new HashSet<>(conditions);
        all.add(system.code());
        all.addAll(referenceConditions);
        return Limits.of(List.of(edition, referenceEdition, Editions.TCN_333), all);
    }

    // A record's own are slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldLimits that
                && edition.equals(that.edition)
                && Objects.equals(conditions, that.conditions)
                && system == that.system
                && referenceEdition.equals(that.referenceEdition)
                && Objects.equals(referenceConditions, that.referenceConditions);
    }

    @Override
    public int hashCode() {
        return 31 * edition.hashCode()
                + referenceEdition.hashCode()
                + conditions.size()
                + 7 * referenceConditions.size();
    }
}
