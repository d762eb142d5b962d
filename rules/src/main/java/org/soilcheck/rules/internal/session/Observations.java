package org.soilcheck.rules.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Phrase;

/** All that the DRL has said of some facts. */
final class Observations {
    /** A sentence to add to a rule's finding. */
    record Note(String rule, Phrase phrase) {}

    /** An observation, and the index of its rule among the applicable ones. */
    record Line(int index, Observation observation) {}

    private static final int USUAL_LINES = 48;

    final ArrayList<Line> lines = new ArrayList<>();
    final List<Note> notes = new ArrayList<>(0);
    final Decisions decisions = new Decisions();

    void note(String rule, Phrase phrase) {
        notes.add(new Note(rule, phrase));
    }

    void add(Observations other) {
        lines.ensureCapacity(USUAL_LINES);
        lines.addAll(other.lines);
        if (!other.notes.isEmpty()) {
            notes.addAll(other.notes);
        }
        decisions.add(other.decisions);
    }
}
