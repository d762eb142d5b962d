package org.soilcheck.rules.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Flaw;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.lot.LocationResult;

/** What the DRL tells the engine: which sums to do next, which figures govern, and at last the verdict. */
public final class Decisions {
    /** A step that only a rule can allow. */
    public enum Step {
        FIND_PEAK,
        USE_REFERENCE_AS_IT_IS,
        CORRECT_FOR_OVERSIZE,
        USE_CONTRACTS_OVERSIZE_LIMIT,
        COMPARE_PARTIES,
        POOL_VARIANCES
    }

    private final Set<Step> steps = EnumSet.noneOf(Step.class);
    private final Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
    private final List<String> superseded = new ArrayList<>();
    private final List<LocationResult> locations = new ArrayList<>();
    private final List<Amount> densities = new ArrayList<>(0);
    private final List<String> compared = new ArrayList<>(0);
    private final List<String> replaced = new ArrayList<>(0);
    private final List<String> questioned = new ArrayList<>(0);
    private @Nullable Amount minCompaction;
    private @Nullable Amount minDryDensity;
    private int testedLocations;
    private @Nullable Verdict verdict;

    public void allow(Step step) {
        steps.add(step);
    }

    public boolean allows(Step step) {
        return steps.contains(step);
    }

    /** Asks for a field's fact again, with figures that are too slow to work out for every record. */
    public void question(String field) {
        questioned.add(field);
    }

    boolean questions(String field) {
        return questioned.contains(field);
    }

    /** Sets the least K that governs a test. */
    public void require(Amount least) {
        minCompaction = least;
    }

    public @Nullable Amount minCompaction() {
        return minCompaction;
    }

    /** Sets the least dry density that governs a test. */
    public void requireDensity(Amount least) {
        minDryDensity = least;
    }

    public @Nullable Amount minDryDensity() {
        return minDryDensity;
    }

    public void supersede(String earlier) {
        superseded.add(earlier);
    }

    public List<String> superseded() {
        return superseded.isEmpty() ? List.of() : List.copyOf(superseded);
    }

    public void mark(Flaw flaw) {
        flaws.add(flaw);
    }

    public Set<Flaw> flaws() {
        return flaws.isEmpty() ? Set.of() : Set.copyOf(flaws);
    }

    /** Counts a location toward the number that a lot needs. */
    public void countLocation() {
        testedLocations++;
    }

    public int testedLocations() {
        return testedLocations;
    }

    /** Gives a lot the dry density of one of its locations. */
    public void addDensity(Amount density) {
        densities.add(density);
    }

    public List<Amount> densities() {
        return List.copyOf(densities);
    }

    /** Gives a lot the K of one of its locations. */
    public void addLocation(LocationResult location) {
        locations.add(location);
    }

    public List<LocationResult> locations() {
        return List.copyOf(locations);
    }

    /** Gives a verification one party's test of a location. */
    public void compare(String test) {
        compared.add(test);
    }

    public Set<String> compared() {
        return Set.copyOf(compared);
    }

    /** Names an engineer's test that only the contractor's retests supersede. */
    public void markReplaced(String test) {
        replaced.add(test);
    }

    public Set<String> replaced() {
        return Set.copyOf(replaced);
    }

    public void conclude(Verdict reached) {
        if (verdict != null) {
            throw new IllegalStateException("Two verdicts: " + verdict + " and " + reached);
        }
        verdict = reached;
    }

    /** Whether {@link #add} would find nothing in it. */
    boolean isEmpty() {
        return steps.isEmpty()
                && flaws.isEmpty()
                && questioned.isEmpty()
                && minCompaction == null
                && minDryDensity == null
                && verdict == null;
    }

    /** Takes in what was decided of a recurring fact, which never supersedes or counts anything. */
    void add(Decisions other) {
        steps.addAll(other.steps);
        flaws.addAll(other.flaws);
        if (!other.questioned.isEmpty()) {
            questioned.addAll(other.questioned);
        }
        minCompaction = other.minCompaction != null ? other.minCompaction : minCompaction;
        minDryDensity = other.minDryDensity != null ? other.minDryDensity : minDryDensity;
        if (other.verdict != null) {
            conclude(other.verdict);
        }
    }

    Verdict verdict() {
        return requireNonNull(verdict, "No verdict was reached");
    }
}
