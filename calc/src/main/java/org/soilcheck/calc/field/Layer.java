package org.soilcheck.calc.field;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A layer as people name it: {@code 3}, {@code Lớp 03}, {@code Embankment, layer 3}.
 *
 * @param number null where the text has none, or several
 * @param words its other words, in lower case
 */
public record Layer(String text, @Nullable Integer number, Set<String> words) {
    private static final String WORD = "(?:layer|lift|lớp|lop)(?: *(?:no|số|so|thứ|thu)\\b)?";
    private static final Pattern AFTER_WORD =
            Pattern.compile("(?U)(?:" + WORD + "|\\bl)[ .:#-]*(\\d{1,4})(?!\\d| ?[cm]m| *(?:[-–+&,.]|and|và) *\\d)");

    /** Not the figure of K95, a class of material, or a thickness. */
    private static final Pattern ALONE =
            Pattern.compile("(?<![k\\d])(?<!k |loại |loai |type |class )(\\d{1,4})(?!\\d| ?[cm]m)");

    public static Layer of(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        List<MatchResult> found = AFTER_WORD.matcher(lower).results().toList();
        found = found.isEmpty() ? ALONE.matcher(lower).results().toList() : found;
        MatchResult number = found.size() == 1 ? found.get(0) : null;
        String rest = number == null ? lower : lower.substring(0, number.start()) + lower.substring(number.end());
        return new Layer(
                text,
                number == null ? null : Integer.valueOf(number.group(1)),
                Stream.of(rest.replaceAll("(?U)" + WORD + "|-", "").split("[^\\p{L}\\d]+", -1))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Whether both have a number, and not the same one. */
    public boolean hasAnotherNumberThan(@Nullable Layer other) {
        return other != null && number != null && other.number != null && !number.equals(other.number);
    }

    /** Whether each has a word that the other lacks. */
    public boolean hasAnotherNameThan(@Nullable Layer other) {
        return other != null && !words.containsAll(other.words) && !other.words.containsAll(words);
    }

    /** By their numbers; or by their names, where they do not both have one. A name may be mistyped, or in another language. */
    public boolean differsFrom(@Nullable Layer other) {
        boolean numbered = number != null && other != null && other.number != null;
        return numbered ? hasAnotherNumberThan(other) : hasAnotherNameThan(other);
    }
}
