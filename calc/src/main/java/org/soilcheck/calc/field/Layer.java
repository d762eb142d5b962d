package org.soilcheck.calc.field;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A layer as people name it: {@code 3}, {@code Lớp 03}, {@code Embankment, layer 3}.
 *
 * @param number null where the text has none, or several
 * @param name its other words, in lower case
 */
public record Layer(String text, @Nullable Integer number, String name) {
    private static final String WORD = "(?:layer|lift|lớp|lop)(?: *(?:no|số|so|thứ|thu)\\b)?";
    private static final Pattern AFTER_WORD =
            Pattern.compile("(?U)(?:" + WORD + "|\\bl)[ .:#-]*(\\d{1,4})(?!\\d| *(?:[-–+&,.]|and|và) *\\d)");

    /** Not the figure of K95, nor a thickness. */
    private static final Pattern ALONE = Pattern.compile("(?<![k\\d])(?<!k )(\\d{1,4})(?!\\d| ?[cm]m)");

    public static Layer of(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        List<MatchResult> found = AFTER_WORD.matcher(lower).results().toList();
        found = found.isEmpty() ? ALONE.matcher(lower).results().toList() : found;
        MatchResult number = found.size() == 1 ? found.get(0) : null;
        String rest = number == null ? lower : lower.substring(0, number.start()) + lower.substring(number.end());
        return new Layer(
                text,
                number == null ? null : Integer.valueOf(number.group(1)),
                rest.replaceAll("(?U)" + WORD + "|[^\\p{L}\\d]", ""));
    }

    /** Whether both have a number, and not the same one. */
    public boolean hasAnotherNumberThan(@Nullable Layer other) {
        return other != null && number != null && other.number != null && !number.equals(other.number);
    }

    /** By its number, or by names of which neither is part of the other. */
    public boolean differsFrom(@Nullable Layer other) {
        return hasAnotherNumberThan(other)
                || (other != null && !name.contains(other.name) && !other.name.contains(name));
    }
}
