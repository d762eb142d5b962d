package org.soilcheck.calc.field;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A side of the centre line. */
public enum Side {
    LEFT("left|lhs|lt|l|trái|trai|t"),
    CENTRE("centre|center|centreline|centerline|cl|c|tim|giữa|giua"),
    RIGHT("right|rhs|rt|r|phải|phai|p");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern words;

    Side(String words) {
        this.words = Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    /** The side that a text names; null if it names none, or several. */
    public static @Nullable Side of(@Nullable String text) {
        List<Side> named = text == null
                ? List.of()
                : Stream.of(values())
                        .filter(side -> side.words.matcher(text).find())
                        .toList();
        return named.size() == 1 ? named.get(0) : null;
    }
}
