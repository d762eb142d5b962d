package org.soilcheck.intake.internal.meanings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.specs.text.Accents;

/**
 * The concepts in a text, by {@code words.properties}.
 *
 * @param symbols the concepts that single letters suggest
 * @param unknown how many of its words mean nothing here
 */
public record Words(Set<String> concepts, Set<String> symbols, int unknown) {
    private static final Pattern WORD = Pattern.compile("[γρɣδ∆εσø%#]|[+&]|[\\p{L}\\p{M}&&[^γρɣδεσø]]+\\d*|\\d+");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z]{3})(?=[A-Z][a-z]{2})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern RETAINED = Pattern.compile(
            "(?<!\\d ?)[>≥+](?= ?\\d[\\d.,]* ?mm)|(?<![\\p{L}\\d] ?)\\+(?= ?(?:#|no\\.))|(?<= )\\+(?=#|no\\.)");
    private static final Pattern PASSING = Pattern.compile("(?<![\\d,] ?|\\p{L})-(?=\\d[\\d.,]* ?mm)");
    private static final Pattern SIEVE_NUMBER = Pattern.compile("(?:#|\\bno\\.) ?\\d+");
    private static final Pattern PLUS = Pattern.compile("(?<=\\p{L} )plus(?= \\p{L}{3})");
    private static final Pattern INITIALS = Pattern.compile("(?<!\\p{L})([a-z])\\.([a-z])\\.([a-z])(?!\\p{L})");
    private static final Pattern SECOND_LANGUAGE = Pattern.compile("[/\\n(]");
    private static final int LONGEST_PHRASE = 6;
    private static final String SYMBOL = "symbol.";
    private static final Map<String, String> ACCENTED = new HashMap<>();
    private static final Map<String, String> BARE = new HashMap<>();

    /** With their accents and without. */
    private static final Map<String, Set<String>> PHRASES = new HashMap<>();

    static {
        DataFile.lists("words.properties").forEach((key, phrases) -> {
            if (key.contains(".") && !key.startsWith(SYMBOL)) {
                PHRASES.put(
                        key,
                        phrases.stream()
                                .map(Words::spaced)
                                .flatMap(phrase -> Stream.of(phrase, bare(phrase)))
                                .collect(Collectors.toSet()));
                return;
            }
            for (String phrase : phrases) {
                String words = String.join(" ", split(phrase));
                ACCENTED.putIfAbsent(words, key);
                BARE.putIfAbsent(bare(words), key);
            }
        });
    }

    public static Words of(String text) {
        List<String> words = split(text);
        boolean accented = words.stream()
                .anyMatch(word -> word.indexOf('đ') >= 0 || ACCENT.matcher(word).find());
        // Typed without accents, "ho" is a hole and no symbol.
        boolean vietnamese = !accented
                && words.stream()
                                .filter(word -> BARE.containsKey(word) && !ACCENTED.containsKey(word))
                                .count()
                        > 1;
        Set<String> concepts = new HashSet<>();
        Set<String> symbols = new HashSet<>();
        int unknown = 0;
        for (int from = 0; from < words.size(); from++) {
            String key = null;
            for (int to = Math.min(words.size(), from + LONGEST_PHRASE); key == null && to > from; to--) {
                String phrase = String.join(" ", words.subList(from, to));
                key = ACCENTED.get(phrase);
                key = vietnamese && key != null && key.startsWith(SYMBOL) ? BARE.get(phrase) : key;
                // Accents alone tell đất from đạt, but hardly two phrases apart.
                key = key == null
                                && (!accented
                                        || (to > from + 1
                                                && !words.subList(from, to).stream()
                                                        .allMatch(ACCENTED::containsKey)))
                        ? BARE.get(bare(phrase))
                        : key;
                from = key == null ? from : to - 1;
            }
            if (key == null) {
                unknown += isWord(words.get(from)) ? 1 : 0;
            } else if (key.startsWith(SYMBOL)) {
                symbols.add(key.substring(SYMBOL.length()));
            } else if (!key.equals("plain")) {
                concepts.addAll(List.of(key.split("\\+", -1)));
            }
        }
        return new Words(concepts, symbols, unknown);
    }

    /** Whether a text is one of the phrases under a key, such as {@code cell.pass}, in one language or in two. */
    public static boolean is(String key, String text) {
        if (text.length() >= 60) {
            return false;
        }
        Matcher second = SECOND_LANGUAGE.matcher(text);
        return phrases(key).contains(spaced(text))
                || (second.find() && phrases(key).contains(spaced(text.substring(0, second.start()))));
    }

    /** Whether one of the phrases under a key is among a text's words. */
    public static boolean holds(String key, String text) {
        String said = spaced(text);
        return phrases(key).stream().anyMatch(said::contains);
    }

    /** Whether a concept seldom changes what is measured. */
    static boolean isSlight(String concept) {
        return !phrases("telling.concepts").contains(" " + concept + " ");
    }

    /** Whether it has a word, as opposed to a symbol, a formula or a number alone. */
    public static boolean isWordy(String text) {
        return split(text).stream().anyMatch(word -> isWord(word) || (word.length() > 1 && ACCENTED.containsKey(word)));
    }

    private static boolean isWord(String word) {
        String letters = bare(word);
        return letters.chars().allMatch(Character::isLetter)
                && (letters.length() > 3
                        || (letters.length() > 1 && !letters.equals(word))
                        || (letters.length() == 3 && letters.matches(".*[aeiou].*")));
    }

    private static Set<String> phrases(String key) {
        return PHRASES.getOrDefault(key, Set.of());
    }

    private static String spaced(String text) {
        return " " + String.join(" ", split(text)) + " ";
    }

    /** In lower case, with each word's accents after its letters, since hoà and hòa are one word. */
    private static List<String> split(String text) {
        String plain = Normalizer.normalize(
                        text.equals(text.toLowerCase(Locale.ROOT))
                                ? text
                                : CAMEL_HUMP.matcher(text).replaceAll(" "),
                        Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ð', 'đ');
        if (plain.contains("mm") || plain.contains("#") || plain.contains(".")) {
            // A sign before a sieve's size says which side of the sieve is meant, and M.D.D is one word.
            plain = RETAINED.matcher(plain).replaceAll(" retained ");
            plain = PASSING.matcher(plain).replaceAll(" passing ");
            plain = SIEVE_NUMBER.matcher(plain).replaceAll(" ");
            plain = INITIALS.matcher(plain).replaceAll("$1$2$3");
        }
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(
                        plain.contains("plus") ? PLUS.matcher(plain).replaceAll("+") : plain);
                word.find(); ) {
            words.add(accentsLast(word.group()));
        }
        return words;
    }

    private static String accentsLast(String word) {
        StringBuilder letters = new StringBuilder();
        StringBuilder accents = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            (Character.getType(word.charAt(i)) == Character.NON_SPACING_MARK ? accents : letters)
                    .append(word.charAt(i));
        }
        char[] sorted = accents.toString().toCharArray();
        Arrays.sort(sorted);
        return letters.append(sorted).toString();
    }

    private static String bare(String words) {
        return Accents.isAscii(words)
                ? words
                : ACCENT.matcher(words).replaceAll("").replace('đ', 'd');
    }
}
