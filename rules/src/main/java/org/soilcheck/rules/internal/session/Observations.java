package org.soilcheck.rules.internal.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;

/** All that the DRL has said of some facts. */
final class Observations {
    /** A sentence to add to the finding of the rule that has this index among the applicable ones. */
    record Note(int index, Phrase phrase) {}

    /** An observation, and the index of its rule among the applicable ones. */
    static final class Line {
        final int index;
        final Observation observation;

        /** The observation's, kept here because counting is quicker for not fetching it. */
        final Outcome outcome;

        /** The finding that it makes when nothing else is said of its rule. Records that share the line share this too. */
        @Nullable
        Finding alone;

        Line(int index, Observation observation) {
            this.index = index;
            this.observation = observation;
            outcome = observation.outcome();
        }
    }

    /** What was said of one recurring fact, in little memory. The decisions are null if there were none. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record OfFact(Line[] lines, List<Note> notes, @Nullable Decisions decisions) {}

    private static final int USUAL_LINES = 64;

    final ArrayList<Line> lines = new ArrayList<>(USUAL_LINES);
    final ArrayList<Note> notes = new ArrayList<>(0);
    final Decisions decisions = new Decisions();

    OfFact ofFact() {
        return new OfFact(lines.toArray(Line[]::new), List.copyOf(notes), decisions.isEmpty() ? null : decisions);
    }

    void add(OfFact said) {
        Collections.addAll(lines, said.lines());
        if (!said.notes().isEmpty()) {
            notes.addAll(said.notes());
        }
        if (said.decisions() != null) {
            decisions.add(said.decisions());
        }
    }
}
