package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words by which a site says that a layer was reworked, or that it was not, from {@code guidance/rework.json}. */
public final class ReworkWords {
    private static final JsonNode DATA = Guidance.tree("rework");
    private static final Phrases ANSWERS = new Phrases(DATA, "answers");
    private static final Phrases WORK = new Phrases(DATA, "work");
    private static final Phrases DOUBTS = new Phrases(DATA, "doubts");
    private static final Phrases ASIDES = new Phrases(DATA, "asides");
    private static final Phrases LEAD_INS = new Phrases(DATA, "leadIns");

    private final List<String> words;

    public ReworkWords(String text) {
        words = Phrases.words(text);
    }

    /** The first words that tell of work on the layer, or a plain yes; null if there are none. */
    public @Nullable String work() {
        String work = WORK.firstIn(words);
        return work != null ? work : ANSWERS.equalTo(words);
    }

    /** The first words that deny, plan or ask; null if there are none. */
    public @Nullable String doubt() {
        return DOUBTS.firstIn(ASIDES.blankedIn(words));
    }

    /** The first word before those of the work that is not known to be harmless. No list has every way to refuse or to promise. */
    public @Nullable String unknownLeadIn() {
        int work = WORK.placesIn(words).min().orElse(0);
        return LEAD_INS.blankedIn(ASIDES.blankedIn(words).subList(0, work)).stream()
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse(null);
    }
}
