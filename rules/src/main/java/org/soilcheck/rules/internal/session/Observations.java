package org.soilcheck.rules.internal.session;

import java.util.ArrayList;
import java.util.Arrays;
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

    private static final int USUAL_LINES = 64;
    private static final Note[] NO_NOTES = {};

    final ArrayList<Note> notes = new ArrayList<>(0);
    final Decisions decisions = new Decisions();

    private Line[] lines = new Line[USUAL_LINES];
    private int size;

    int size() {
        return size;
    }

    Line line(int index) {
        return lines[index];
    }

    void add(Line line) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
        }
        lines[size++] = line;
    }

    /** Takes in what was said of a recurring fact. The decisions are null if there were none. */
    void add(Line[] itsLines, Note[] itsNotes, @Nullable Decisions itsDecisions) {
        for (Line line : itsLines) {
            add(line);
        }
        for (Note note : itsNotes) {
            notes.add(note);
        }
        if (itsDecisions != null) {
            decisions.add(itsDecisions);
        }
    }

    /** A copy, to keep. */
    Line[] lines() {
        return Arrays.copyOf(lines, size);
    }

    /** A copy, to keep. */
    Note[] notes() {
        return notes.toArray(NO_NOTES);
    }
}
