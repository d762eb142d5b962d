package org.soilcheck.intake.meanings;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    private static final int LONGEST_PHRASE = 6;
    private static final String SYMBOL = "symbol.";
    private static final Map<String, String> ACCENTED = new HashMap<>();
    private static final Map<String, String> BARE = new HashMap<>();

    private static final Map<String, List<String>> PHRASES = new HashMap<>();

    static {
        DataFile.lists("words.properties").forEach((key, phrases) -> {
            if (key.contains(".") && !key.startsWith(SYMBOL)) {
                PHRASES.put(key, phrases.stream().map(Words::spaced).toList());
                return;
            }
            for (String phrase : phrases) {
                ACCENTED.putIfAbsent(String.join(" ", split(phrase)), key);
                BARE.putIfAbsent(bare(String.join(" ", split(phrase))), key);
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
        return text.length() < 60
                && Stream.of(text, text.split("[/\\n(]", 2)[0])
                        .map(Words::spaced)
                        .anyMatch(said -> phrases(key).stream()
                                .anyMatch(phrase ->
                                        phrase.equals(said) || bare(phrase).equals(said)));
    }

    /** Whether one of the phrases under a key is among a text's words. */
    public static boolean holds(String key, String text) {
        String said = spaced(text);
        return phrases(key).stream().anyMatch(phrase -> said.contains(phrase) || said.contains(bare(phrase)));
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

    private static List<String> phrases(String key) {
        return PHRASES.getOrDefault(key, List.of());
    }

    private static String spaced(String text) {
        return " " + String.join(" ", split(text)) + " ";
    }

    /** In lower case, with each word's accents after its letters, since hoà and hòa are one word. */
    private static List<String> split(String text) {
        String plain = Normalizer.normalize(CAMEL_HUMP.matcher(text).replaceAll(" "), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ð', 'đ');
        // A sign before a sieve's size says which side of the sieve is meant, and M.D.D is one word.
        plain = plain.replaceAll("(?<![\\p{L}\\d] ?)\\+(?= ?(?:#|no\\.))|(?<= )\\+(?=#|no\\.)", " retained ")
                .replaceAll("(?<=\\p{L} )plus(?= \\p{L}{3})", "+")
                .replaceAll("(?<!\\d ?)[>≥+](?= ?\\d[\\d.,]* ?mm)", " retained ")
                .replaceAll("(?<![\\d,] ?|\\p{L})-(?=\\d[\\d.,]* ?mm)", " passing ")
                .replaceAll("(?:#|\\bno\\.) ?\\d+", " ")
                .replaceAll("(?<!\\p{L})([a-z])\\.([a-z])\\.([a-z])(?!\\p{L})", "$1$2$3");
        return WORD.matcher(plain)
                .results()
                .map(MatchResult::group)
                .map(Words::accentsLast)
                .toList();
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
        return words.chars().allMatch(sign -> sign < 0x80)
                ? words
                : ACCENT.matcher(words).replaceAll("").replace('đ', 'd');
    }
}
