package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.text.Accents;

/** A list of phrases from {@code guidance}, to look for among the words of what people type. */
final class Phrases {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+|\\?");
    private static final Pattern NOT = Pattern.compile("n['’`]t\\b");

    private final List<List<String>> phrases;

    /** From an array of lines, whose phrases semicolons separate. */
    Phrases(JsonNode data, String key) {
        phrases = data.required(key)
                .valueStream()
                .flatMap(line -> Stream.of(line.asText().split(";", -1)))
                .map(Phrases::words)
                .toList();
    }

    static List<String> words(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return WORD.matcher(NOT.matcher(lower).replaceAll(" not"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** The first of the list that is among the words; null if none is. */
    @Nullable
    String firstIn(List<String> words) {
        return first(phrase -> find(phrase, words) >= 0);
    }

    /** The one that is all of the words; null if none is. */
    @Nullable
    String equalTo(List<String> words) {
        return first(phrase -> phrase.size() == words.size() && find(phrase, words) == 0);
    }

    boolean end(List<String> words) {
        return first(phrase -> phrase.size() <= words.size() && isAt(words.size() - phrase.size(), phrase, words))
                != null;
    }

    /** Where each that is among the words first starts. */
    IntStream placesIn(List<String> words) {
        return phrases.stream().mapToInt(phrase -> find(phrase, words)).filter(at -> at >= 0);
    }

    /** The words, with an empty one in the place of each that is in a phrase. */
    List<String> blankedIn(List<String> words) {
        List<String> rest = new ArrayList<>(words);
        for (List<String> phrase : phrases) {
            for (int at = 0; at + phrase.size() <= rest.size(); at++) {
                if (isAt(at, phrase, rest)) {
                    Collections.fill(rest.subList(at, at + phrase.size()), "");
                }
            }
        }
        return rest;
    }

    private @Nullable String first(Predicate<List<String>> wanted) {
        return phrases.stream()
                .filter(wanted)
                .findFirst()
                .map(phrase -> String.join(" ", phrase))
                .orElse(null);
    }

    private static int find(List<String> phrase, List<String> words) {
        for (int at = 0; at + phrase.size() <= words.size(); at++) {
            if (isAt(at, phrase, words)) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isAt(int at, List<String> phrase, List<String> words) {
        for (int i = 0; i < phrase.size(); i++) {
            if (!fits(words.get(at + i), phrase.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** A word may be typed without its accents; with other accents it is another word. In the data, 0 is any number. */
    private static boolean fits(String typed, String known) {
        if (known.equals("0")) {
            return !typed.isEmpty() && Character.isDigit(typed.charAt(0));
        }
        return typed.equals(known)
                || (typed.length() == known.length() && Accents.isAscii(typed) && typed.equals(Accents.fold(known)));
    }
}
