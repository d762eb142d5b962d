package org.soilcheck.calc.field;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A distance along the road, as it was written, and in metres where that can be read from it. */
public record Chainage(String text, @Nullable BigDecimal metres) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:ch\\.?\\s*)?(?:(?:km)?\\s*(\\d{1,5})\\s*\\+\\s*)?(\\d{1,8}(?:[.,]\\d{1,3})?)\\s*m?");

    private static final Pattern IN_WORDS =
            Pattern.compile("(?<![\\d.,])\\d{1,5} ?\\+ ?\\d{1,4}+(?:[.,]\\d{1,3}+)?+(?!\\d)");

    private static final Pattern KILOMETRES = Pattern.compile("(?i)km\\s*(\\d{1,5}(?:[.,]\\d{1,3})?)");

    /** 250.170 may be metres, or Km 250+170. */
    private static final Pattern EITHER = Pattern.compile("\\d{1,4}[.,]\\d{3}");

    /** Reads {@code Km 74+440}, also among words, {@code 74+440.5}, {@code Km 74} or plain metres. */
    public static Chainage of(String text) {
        Matcher kilometre = KILOMETRES.matcher(text);
        if (kilometre.matches()) {
            return new Chainage(text, new BigDecimal(kilometre.group(1).replace(',', '.')).movePointRight(3));
        }
        List<MatchResult> inWords = IN_WORDS.matcher(text).results().limit(2).toList();
        Matcher form = FORM.matcher(inWords.size() == 1 ? inWords.get(0).group() : text);
        if (!form.matches() || EITHER.matcher(text).matches()) {
            return new Chainage(text, null);
        }
        BigDecimal kilometres = new BigDecimal(requireNonNullElse(form.group(1), "0"));
        return new Chainage(
                text,
                kilometres.movePointRight(3).add(new BigDecimal(form.group(2).replace(',', '.'))));
    }

    /** Metres as kilometres and metres: {@code 74+440.5}. */
    public static String written(BigDecimal metres) {
        BigDecimal kilometre = BigDecimal.valueOf(1000);
        return metres.longValue() / 1000 + "+"
                + metres.remainder(kilometre).add(kilometre).toPlainString().substring(1);
    }
}
