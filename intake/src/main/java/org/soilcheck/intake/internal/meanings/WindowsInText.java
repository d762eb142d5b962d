package org.soilcheck.intake.internal.meanings;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.text.Accents;

/** The moisture that a text allows a test. */
public final class WindowsInText {
    private static final String TO = " ?(?:[-–—÷~]|to|đến|tới) ?";

    private static final Pattern EITHER_SIDE =
            Pattern.compile("(?:±|\\+/?-) ?([1-5](?:[.,]\\d)?)(?![.,]?\\d) ?(?:%|$|[),;.])");
    private static final Pattern BELOW_AND_ABOVE = Pattern.compile(
            "(?<![\\d+/])[-−–] ?([0-5](?:[.,]\\d)?)(?![.,]?\\d)\\D{1,14}?\\+ ?([0-5](?:[.,]\\d)?)(?![.,]?\\d)");
    private static final Pattern TIMES =
            Pattern.compile("(?iu)(?<![\\d.,])(0[.,][6-9]\\d?) ?(?:W\\w{0,3})?" + TO + "(1[.,][0-3]\\d?)(?!\\d)");
    private static final Pattern BETWEEN = Pattern.compile("(?iu)(?<![\\d.,+/-])([1-5]?\\d(?:[.,]\\d)?) ?%?" + TO
            + "([1-5]?\\d(?:[.,]\\d)?)(?![.,/-]?\\d) ?(?:%|$|[),;.])");

    private static final Pattern OPTIMUM = Pattern.compile("(?i)(?<!\\p{L})W ?(?:o|0|opt?|tn|t[uư])(?!\\p{L})");

    /** Two moistures alone may as well be what was found. */
    private static final Pattern ALLOWED = Pattern.compile(
            "cho phep|yeu cau|quy dinh|khong che|allow|permi|requir|specif|window|limits|acceptable|toleran");

    private WindowsInText() {}

    /** As {@link Unread.Kind#WINDOW} has it. */
    public static Optional<String> of(String text) {
        Matcher either = EITHER_SIDE.matcher(text);
        return (either.find() ? Optional.of(either.group(1)) : Optional.<String>empty())
                .or(() -> ends(BELOW_AND_ABOVE, text).map(ends -> "-" + ends))
                .or(() -> ends(TIMES, text).map(ends -> ends + " x"))
                .or(() -> ends(BETWEEN, text)
                        .filter(any -> ALLOWED.matcher(Accents.fold(text)).find())
                        .map(ends -> ends + " %"))
                .filter(any -> OPTIMUM.matcher(text).find()
                        || !Collections.disjoint(Words.of(text).concepts(), Set.of("moisture", "optimum")))
                .map(window -> window.replace(',', '.'));
    }

    private static Optional<String> ends(Pattern pattern, String text) {
        Matcher ends = pattern.matcher(text);
        return ends.find() ? Optional.of(ends.group(1) + ".." + ends.group(2)) : Optional.empty();
    }
}
