package org.soilcheck.rules;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Verdict;

/** What the DRL tells the engine: which sums to do next, and at last the verdict. */
public final class Decisions {
    /** A step that only a rule can allow. */
    public enum Step {
        FIND_PEAK,
        USE_REFERENCE_AS_IT_IS,
        CORRECT_FOR_OVERSIZE,
        SUPERSEDE
    }

    private final Set<Step> steps = EnumSet.noneOf(Step.class);
    private @Nullable Verdict verdict;

    public void allow(Step step) {
        steps.add(step);
    }

    public boolean allows(Step step) {
        return steps.contains(step);
    }

    public void conclude(Verdict reached) {
        if (verdict != null) {
            throw new IllegalStateException("Two verdicts: " + verdict + " and " + reached);
        }
        verdict = reached;
    }

    void add(Decisions other) {
        steps.addAll(other.steps);
        if (other.verdict != null) {
            conclude(other.verdict);
        }
    }

    Verdict verdict() {
        return requireNonNull(verdict, "No verdict was reached");
    }
}
