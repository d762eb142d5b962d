package org.soilcheck.intake.internal.meanings;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.StatedWindow;
import org.soilcheck.calc.field.StatedWindow.Basis;
import org.soilcheck.specs.text.Accents;

/** The moisture that a text allows a test. */
public final class WindowsInText {
    private static final String TO = " ?(?:[-–—÷~]|to|den|toi) ?";
    private static final String POINTS = "([0-5](?:[.,]\\d)?)(?![.,]?\\d)";
    private static final String MOISTURE = "([1-5]?\\d(?:[.,]\\d)?)";
    private static final String END = " ?(?:%|$|[),;.])";
    private static final String OPTIMUM = "(?<!\\p{L})(?:w ?(?:o|0|opt?|tn|tu)|omc|optimum|tot nhat|toi uu)(?!\\p{L})";
    private static final String AT_LEAST =
            "(?:≥|>=?|toi thieu|it nhat|khong (?:duoi|(?:nho|thap) hon)|min(?:imum|\\.)?|at least|no[t]? (?:less|lower) than)";
    private static final String AT_MOST =
            "(?:≤|<=?|toi da|khong (?:(?:vuot )?qua|(?:lon|cao) hon)|max(?:imum|\\.)?|at most|no[t]? (?:exceed(?:ing)?|(?:more|higher) than))";
    private static final String ALLOWS =
            "(?:cho phep|yeu cau|quy dinh|khong che|allow|permi|requir|specif|window|limits|acceptable|toleran)";

    private static final Pattern EITHER_SIDE = Pattern.compile("(?:±|\\+/?-) ?([1-5](?:[.,]\\d)?)(?![.,]?\\d)" + END);
    private static final Pattern BELOW_AND_ABOVE =
            Pattern.compile("(?<![\\d+/])[-−–] ?" + POINTS + "\\D{1,14}?\\+ ?" + POINTS);
    private static final Pattern TIMES =
            Pattern.compile("(?<![\\d.,])(0[.,][6-9]\\d?) ?(?:w\\w{0,3})?" + TO + "(1[.,][0-3]\\d?)(?!\\d)");
    private static final Pattern BETWEEN =
            Pattern.compile("(?<![\\d.,+/-])" + MOISTURE + " ?%?" + TO + MOISTURE + "(?![.,/-]?\\d)" + END);
    private static final Pattern BELOW = Pattern.compile(AT_LEAST + " ?" + OPTIMUM + " ?[-−–] ?" + POINTS);
    private static final Pattern ABOVE = Pattern.compile(AT_MOST + " ?" + OPTIMUM + " ?\\+ ?" + POINTS);
    private static final Pattern LEAST = Pattern.compile(AT_LEAST + "[^\\d;]{0,24}?" + MOISTURE + "(?![.,]?\\d)" + END);
    private static final Pattern MOST = Pattern.compile(AT_MOST + "[^\\d;]{0,24}?" + MOISTURE + "(?![.,]?\\d)" + END);
    private static final Pattern OF_THE_OPTIMUM = Pattern.compile(OPTIMUM);

    /** Two moistures alone may as well be what was found. */
    private static final Pattern ALLOWED = Pattern.compile(ALLOWS);

    /** One figure alone may be any other limit, so the words must be the moisture's own, as far as the end of their clause. */
    private static final Pattern LIMITED = Pattern.compile("(?:(?:do am|moisture|water content)(?: \\p{L}+){0,3}?:? (?:"
            + ALLOWS + "|" + AT_LEAST + "|" + AT_MOST + ")|" + ALLOWS
            + "\\p{L}*(?: \\p{L}+)? (?:do am|moisture|water content))(?:[^;,.]|[,.] ?\\d){0,80}");

    private static final Pattern PERCENTAGE = Pattern.compile("(?<![\\d.,])" + MOISTURE + " ?%");

    private WindowsInText() {}

    public static Optional<StatedWindow> of(String text) {
        String plain = Accents.fold(text);
        return ends(EITHER_SIDE, plain, Basis.POINTS)
                .or(() -> ends(BELOW_AND_ABOVE, plain, Basis.POINTS))
                .or(() -> ends(TIMES, plain, Basis.TIMES))
                .or(() -> ends(BETWEEN, plain, Basis.MOISTURE)
                        .filter(any -> ALLOWED.matcher(plain).find()))
                .or(() -> aboutTheOptimum(plain))
                .filter(any -> OF_THE_OPTIMUM.matcher(plain).find()
                        || !Collections.disjoint(Words.of(text).concepts(), Set.of("moisture", "optimum")))
                .or(() -> limited(plain));
    }

    private static Optional<StatedWindow> ends(Pattern pattern, String text, Basis basis) {
        Matcher ends = pattern.matcher(text);
        if (!ends.find()) {
            return Optional.empty();
        }
        BigDecimal first = number(ends.group(1));
        return Optional.of(new StatedWindow(
                basis, basis == Basis.POINTS ? first.negate() : first, number(ends.group(ends.groupCount()))));
    }

    private static Optional<StatedWindow> aboutTheOptimum(String text) {
        BigDecimal below = end(BELOW, text);
        BigDecimal above = end(ABOVE, text);
        return below == null && above == null
                ? Optional.empty()
                : Optional.of(new StatedWindow(Basis.POINTS, below == null ? null : below.negate(), above));
    }

    /** A figure that is no plain least or most moisture leaves the window unknown. */
    private static Optional<StatedWindow> limited(String text) {
        Matcher words = LIMITED.matcher(text);
        if (!words.find() || !PERCENTAGE.matcher(words.group()).find()) {
            return Optional.empty();
        }
        return Optional.of(
                OF_THE_OPTIMUM.matcher(words.group()).find()
                        ? StatedWindow.UNKNOWN
                        : new StatedWindow(
                                Basis.MOISTURE,
                                end(LEAST, text.substring(words.start())),
                                end(MOST, text.substring(words.start()))));
    }

    private static @Nullable BigDecimal end(Pattern pattern, String text) {
        Matcher end = pattern.matcher(text);
        return end.find() ? number(end.group(1)) : null;
    }

    private static BigDecimal number(String written) {
        return new BigDecimal(written.replace(',', '.'));
    }
}
