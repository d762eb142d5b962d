package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.text.Accents;

/** The words by which a site says that a layer was reworked, or that it was not, from {@code guidance/rework.json}. */
public final class ReworkWords {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+|\\?");
    private static final JsonNode DATA = Guidance.tree("rework");
    private static final List<List<String>> ANSWERS = phrases("answers");
    private static final List<List<String>> WORK = phrases("work");
    private static final List<List<String>> DOUBTS = phrases("doubts");
    private static final List<List<String>> ASIDES = phrases("asides");

    private static final List<List<String>> LEAD_INS = phrases("leadIns");

    private final List<String> words;

    public ReworkWords(String text) {
        words = words(text);
    }

    /** The first words that tell of work on the layer, or a plain yes; null if there are none. */
    public @Nullable String work() {
        return first(
                Stream.concat(WORK.stream(), ANSWERS.stream().filter(answer -> answer.size() == words.size())), words);
    }

    /** The first words that deny, plan or ask; null if there are none. */
    public @Nullable String doubt() {
        return first(DOUBTS.stream(), without(ASIDES, words));
    }

    /** The first word before those of the work that is not known to be harmless. No list has every way to refuse or to promise. */
    public @Nullable String unknownLeadIn() {
        int work = WORK.stream()
                .mapToInt(phrase -> find(phrase, words))
                .filter(at -> at >= 0)
                .min()
                .orElse(0);
        return without(LEAD_INS, without(ASIDES, words).subList(0, work)).stream()
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse(null);
    }

    private static List<String> without(List<List<String>> phrases, List<String> words) {
        List<String> rest = new ArrayList<>(words);
        for (List<String> phrase : phrases) {
            for (int at = find(phrase, rest); at >= 0; at = find(phrase, rest)) {
                Collections.fill(rest.subList(at, at + phrase.size()), "");
            }
        }
        return rest;
    }

    private static @Nullable String first(Stream<List<String>> phrases, List<String> words) {
        return phrases.filter(phrase -> find(phrase, words) >= 0)
                .findFirst()
                .map(phrase -> String.join(" ", phrase))
                .orElse(null);
    }

    private static int find(List<String> phrase, List<String> words) {
        for (int at = 0; at + phrase.size() <= words.size(); at++) {
            int same = 0;
            while (same < phrase.size() && fits(words.get(at + same), phrase.get(same))) {
                same++;
            }
            if (same == phrase.size()) {
                return at;
            }
        }
        return -1;
    }

    /** A word may be typed without its accents; with other accents it is another word. In the data, 0 is any number. */
    private static boolean fits(String typed, String known) {
        if (known.equals("0")) {
            return !typed.isEmpty() && Character.isDigit(typed.charAt(0));
        }
        return typed.equals(known) || (typed.length() == known.length() && typed.equals(Accents.fold(known)));
    }

    private static List<String> words(String text) {
        return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("n['’`]t\\b", " not"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<List<String>> phrases(String kind) {
        return DATA.required(kind)
                .valueStream()
                .flatMap(line -> Stream.of(line.asText().split(";", -1)))
                .map(ReworkWords::words)
                .toList();
    }
}
