package org.soilcheck.register.internal.submit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.index.TestLabel;

/**
 * Tells whether a test with no id of its own is a later version of an earlier one. Either mistake is safe: taken for a new
 * test, it leaves the earlier one standing; taken for a change, it waits for the engineer.
 */
record SameTest(Line earlier, Line later) {
    /** Ours: in a record of so many readings, two that differ are still a correction. In a shorter one, one is. */
    private static final int MANY_READINGS = 7;

    private static final List<String> PLACE = List.of("lot", "chainage", "offset", "side", "layer", "elevation");

    boolean holds() {
        Optional<TestLabel> before = TestLabel.of(earlier.outline());
        TestLabel now = TestLabel.of(later.outline()).orElseThrow();
        boolean sameLabel = before.equals(Optional.of(now)) || earlier.id().equals(later.id());
        if (earlier.type() != later.type()
                || (!sameLabel
                        && (now.hasLetters()
                                || before.filter(label -> !label.hasLetters()).isEmpty()))) {
            return false;
        }
        boolean placed = agree("chainage");
        boolean elsewhere = PLACE.stream().anyMatch(this::differ) || (differ("date") && !(now.hasLetters() && placed));
        if (hasItsReadings()) {
            return !elsewhere
                    || (sameLabel
                            && earlier.outline().weighings() == later.outline().weighings());
        }
        boolean retest = Stream.of("retestOf", "rework", "reworked")
                .anyMatch(field -> later.values().containsKey(field) && !agree(field));
        return !elsewhere && (now.hasLetters() || (placed && sameLabel && !retest));
    }

    private boolean hasItsReadings() {
        List<String> shared = later.values().keySet().stream()
                .filter(field -> requireNonNull(later.values().get(field)).amount() != null
                        && earlier.values().containsKey(field)
                        && !field.startsWith("reported."))
                .toList();
        return !shared.isEmpty()
                && shared.stream().filter(this::differ).count() <= (shared.size() >= MANY_READINGS ? 2 : 1);
    }

    private boolean agree(String field) {
        return earlier.values().containsKey(field) && later.values().containsKey(field) && !differ(field);
    }

    private boolean differ(String field) {
        Outline.Value one = earlier.values().get(field);
        Outline.Value other = later.values().get(field);
        return one != null && other != null && !one.key().equals(other.key());
    }
}
