package org.soilcheck.rules.plan;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.Limits;
import org.soilcheck.specs.Editions;

/** A way of testing that a plan considers, with the purposes that it serves and the limits that it is under. */
public enum Technique implements Coded {
    SAND_CONE(List.of(Editions.T_191, Editions.TCN_333), Set.of("SI"), Purpose.DENSITY, Purpose.ACCEPTANCE),
    DRIVE_CYLINDER(List.of(Editions.D2937, Editions.TCN_333), Set.of(), Purpose.DENSITY, Purpose.ACCEPTANCE),
    PIT_A(List.of(Editions.D5030), Set.of("SI", "pit-A"), Purpose.DENSITY, Purpose.ACCEPTANCE),
    PIT_B(List.of(Editions.D5030), Set.of("SI", "pit-A"), Purpose.ACCEPTANCE),
    GAUGE(List.of(Editions.FIELD_DENSITY, Editions.TCN_333), Set.of(), Purpose.DENSITY, Purpose.ACCEPTANCE),
    COMPACTION_A(List.of(Editions.TCN_333), Set.of("A"), Purpose.COMPACTION, Purpose.ACCEPTANCE),
    COMPACTION_D(List.of(Editions.TCN_333), Set.of("D"), Purpose.COMPACTION, Purpose.ACCEPTANCE),
    UNCONFINED(List.of(Editions.D2166), Set.of(), Purpose.STRENGTH);

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> editions;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable set.
    private final Set<String> conditions;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable set.
    private final Set<Purpose> purposes;

    Technique(List<String> editions, Set<String> conditions, Purpose... purposes) {
        this.editions = editions;
        this.conditions = conditions;
        this.purposes = Set.of(purposes);
    }

    /** Whether a plan for that purpose considers it. */
    public boolean serves(Purpose purpose) {
        return purposes.contains(purpose);
    }

    /** Those that a test made this way is held to. */
    public Limits limits() {
        return Limits.of(editions, conditions);
    }
}
