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

/** The moisture that a text allows a test. The patterns are for text without its accents. */
public final class WindowsInText {
    private static final String TO = " ?(?:[-–—÷~]|to|den|toi|and) ?";
    private static final String POINTS = "([0-5](?:[.,]\\d)?)(?![.,]?\\d)";
    private static final String MOISTURE = "(?<![\\d.,])([1-5]?\\d(?:[.,]\\d)?)(?![.,]?\\d)";
    private static final String END = " ?(?:%|$|[),;.])";
    private static final String OPTIMUM = "\\b(?:w ?(?:o|0|opt?|tn|tu)|omc|optimum|tot nhat|toi uu)\\b";
    private static final String AT_LEAST = "(?:≥|>=?|toi thieu|it nhat|khong (?:duoc )?(?:duoi|(?:nho|thap) hon)"
            + "|\\bmin(?:imum)?\\b|at least|not? (?:be )?(?:less|lower|drier) than)";
    private static final String AT_MOST = "(?:≤|<=?|toi da|khong (?:duoc )?(?:(?:vuot )?qua|(?:lon|cao) hon)"
            + "|\\bmax(?:imum)?\\b(?!.? ?(?:dry|dens|size|part))|at most|not? (?:be )?(?:exceed|(?:more|higher) than)|wetter than)";
    private static final String ALLOWS =
            "cho phep|yeu cau|quy dinh|khong che|allow|permi|requir|specifi(?:ed|cation)|window|limits|acceptable|toleran";
    private static final String LIMIT =
            "(?:" + ALLOWS + "|y/c|(?<!ben )phai|khong duoc|trong khoang|pham vi|sai so|nghiem thu"
                    + "|spec(?!imen|ific)|acceptab|shall|must|should|within|to be|" + AT_LEAST + "|" + AT_MOST + ")";

    private static final Pattern EITHER_SIDE =
            Pattern.compile("(?:±|\\+/?-|within|lech (?:khong )?qua) ?" + POINTS + END);
    private static final Pattern BELOW_AND_ABOVE =
            Pattern.compile("(?<![\\d+/])[-−–] ?" + POINTS + "\\D{1,14}?\\+ ?" + POINTS);
    private static final Pattern TIMES =
            Pattern.compile("(?<![\\d.,])(0[.,][6-9]\\d?) ?(?:w\\w{0,3})?" + TO + "(1[.,][0-3]\\d?)(?!\\d)");
    private static final Pattern SHARES =
            Pattern.compile("(?<![\\d.,])([6-9]\\d) ?%?" + TO + "(1[0-3]\\d) ?%\\D{0,12}" + OPTIMUM);
    private static final Pattern BETWEEN = Pattern.compile("(?<![+/-])" + MOISTURE + " ?%?(?:" + TO
            + "| ?[≤<]=? ?w ?[≤<]=? ?)([1-5]?\\d(?:[.,]\\d)?)(?![.,/-]?\\d)" + END);
    private static final Pattern BELOW = Pattern.compile(AT_LEAST + " ?" + OPTIMUM + " ?[-−–] ?" + POINTS);
    private static final Pattern ABOVE = Pattern.compile(AT_MOST + " ?" + OPTIMUM + " ?\\+ ?" + POINTS);
    private static final Pattern LEAST = Pattern.compile(AT_LEAST + "[^\\d;]{0,24}" + MOISTURE + END);
    private static final Pattern MOST = Pattern.compile(AT_MOST + "[^\\d;]{0,24}" + MOISTURE + END);

    private static final Pattern OF_THE_OPTIMUM = Pattern.compile(OPTIMUM);
    private static final Pattern OF_MOISTURE =
            Pattern.compile("do am|am hon|moisture|water content|drier|wetter|\\b(?:mc|w)\\b(?!/)|" + OPTIMUM);
    private static final Pattern ALLOWED = Pattern.compile(ALLOWS);
    private static final Pattern OF_A_LIMIT = Pattern.compile(LIMIT);
    private static final Pattern AS_FOUND = Pattern.compile("tu nhien|khong khi|natural");
    private static final Pattern PERCENTAGE = Pattern.compile(MOISTURE + " ?%");
    private static final Pattern BETWEEN_CLAUSES = Pattern.compile("[;\\n]|[,.] ");

    /** The optimum itself, and a required K. */
    private static final Pattern OTHER_FIGURES = Pattern.compile(OPTIMUM + "[ :=(]*(?:la |of |%\\) )?" + MOISTURE
            + " ?%|(?:" + LIMIT + "[^\\d,;]{0,12}){1,3}(?:[89]\\d|100|0[.,]9)");

    private WindowsInText() {}

    public static Optional<StatedWindow> of(String text) {
        String plain = Accents.fold(text).replace("percent", "%");
        return ends(EITHER_SIDE, plain, Basis.POINTS)
                .or(() -> ends(BELOW_AND_ABOVE, plain, Basis.POINTS))
                .or(() -> ends(TIMES, plain, Basis.TIMES))
                .or(() -> ends(SHARES, plain, Basis.TIMES))
                .or(() -> aboutTheOptimum(plain))
                .or(() -> OF_MOISTURE.matcher(plain).find()
                        ? inWords(OTHER_FIGURES.matcher(plain).replaceAll(" "))
                        : Optional.empty())
                .or(() -> ends(BETWEEN, plain, Basis.MOISTURE)
                        .filter(any -> ALLOWED.matcher(plain).find()))
                .filter(any -> OF_MOISTURE.matcher(plain).find()
                        || !Collections.disjoint(Words.of(text).concepts(), Set.of("moisture", "optimum")));
    }

    /** Moistures alone may as well be what was found, so their clause must speak of a limit. One that is not understood is unknown. */
    private static Optional<StatedWindow> inWords(String text) {
        return BETWEEN_CLAUSES
                .splitAsStream(text)
                .filter(clause -> OF_MOISTURE.matcher(clause).find()
                        && OF_A_LIMIT.matcher(clause).find()
                        && !AS_FOUND.matcher(clause).find()
                        && (PERCENTAGE.matcher(clause).find()
                                || BETWEEN.matcher(clause).find()))
                .findFirst()
                .map(clause -> OF_THE_OPTIMUM.matcher(clause).find()
                        ? StatedWindow.UNKNOWN
                        : ends(BETWEEN, clause, Basis.MOISTURE).orElseGet(() -> {
                            String rest = text.substring(text.indexOf(clause));
                            return new StatedWindow(Basis.MOISTURE, end(LEAST, rest), end(MOST, rest));
                        }));
    }

    private static Optional<StatedWindow> ends(Pattern pattern, String text, Basis basis) {
        Matcher ends = pattern.matcher(text);
        if (!ends.find()) {
            return Optional.empty();
        }
        BigDecimal low = number(ends.group(1));
        BigDecimal high = number(ends.group(ends.groupCount()));
        int places = basis == Basis.TIMES && low.compareTo(BigDecimal.ONE) > 0 ? 2 : 0;
        return Optional.of(new StatedWindow(
                basis, basis == Basis.POINTS ? low.negate() : low.movePointLeft(places), high.movePointLeft(places)));
    }

    private static Optional<StatedWindow> aboutTheOptimum(String text) {
        BigDecimal below = end(BELOW, text);
        BigDecimal above = end(ABOVE, text);
        return below == null && above == null
                ? Optional.empty()
                : Optional.of(new StatedWindow(Basis.POINTS, below == null ? null : below.negate(), above));
    }

    private static @Nullable BigDecimal end(Pattern pattern, String text) {
        Matcher end = pattern.matcher(text);
        return end.find() ? number(end.group(1)) : null;
    }

    private static BigDecimal number(String written) {
        return new BigDecimal(written.replace(',', '.'));
    }
}
