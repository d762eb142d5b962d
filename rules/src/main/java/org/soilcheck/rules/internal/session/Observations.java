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

    /** What was said of one recurring fact, in little memory. The decisions are null if there were none. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record OfFact(Line[] lines, Note[] notes, @Nullable Decisions decisions) {}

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

    void add(OfFact said) {
        for (Line line : said.lines()) {
            add(line);
        }
        for (Note note : said.notes()) {
            notes.add(note);
        }
        if (said.decisions() != null) {
            decisions.add(said.decisions());
        }
    }

    OfFact ofFact() {
        return new OfFact(
                Arrays.copyOf(lines, size),
                notes.isEmpty() ? NO_NOTES : notes.toArray(NO_NOTES),
                decisions.isEmpty() ? null : decisions);
    }
}
