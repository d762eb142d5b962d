package org.soilcheck.calc.field;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Decimals;

/** A distance along the road, as it was written, and in metres where that can be read from it. */
public record Chainage(String text, @Nullable BigDecimal metres) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:ch\\.?\\s*)?(?:(?:km)?\\s*(\\d{1,5})\\s*\\+\\s*)?(\\d{1,8}(?:[.,]\\d{1,3})?)\\s*m?");

    private static final Pattern IN_WORDS =
            Pattern.compile("(?<![\\d.,])\\d{1,5} ?\\+ ?\\d{1,4}+(?:[.,]\\d{1,3}+)?+(?!\\d)");

    private static final Pattern KILOMETRES = Pattern.compile("(?i)km\\s*(\\d{1,5}(?:[.,]\\d{1,3})?)");

    /** 250.170 may be metres, or Km 250+170. */
    private static final Pattern EITHER = Pattern.compile("\\d{1,4}[.,]\\d{3}");

    private static final int PLAIN_DIGITS = 8;

    /** Reads {@code Km 74+440}, also among words, {@code 74+440.5}, {@code Km 74} or plain metres. */
    public static Chainage of(String text) {
        BigDecimal plain = text.length() <= PLAIN_DIGITS ? Decimals.plain(text) : null;
        if (plain != null && plain.scale() == 0) {
            return new Chainage(text, plain);
        }
        if (text.indexOf('+') < 0) {
            Matcher kilometre = KILOMETRES.matcher(text);
            if (kilometre.matches()) {
                return new Chainage(text, new BigDecimal(kilometre.group(1).replace(',', '.')).movePointRight(3));
            }
            if (EITHER.matcher(text).matches()) {
                return new Chainage(text, null);
            }
        }
        Matcher form = FORM.matcher(withoutWords(text));
        if (!form.matches()) {
            return new Chainage(text, null);
        }
        BigDecimal kilometres = new BigDecimal(requireNonNullElse(form.group(1), "0"));
        return new Chainage(
                text,
                kilometres.movePointRight(3).add(new BigDecimal(form.group(2).replace(',', '.'))));
    }

    /** Its one {@code 74+440}; the whole text if it has none, or several. */
    private static String withoutWords(String text) {
        Matcher inWords = IN_WORDS.matcher(text);
        String first = text.indexOf('+') >= 0 && inWords.find() ? inWords.group() : null;
        return first == null || inWords.find() ? text : first;
    }

    /** Metres as kilometres and metres: {@code 74+440.5}. */
    public static String written(BigDecimal metres) {
        BigDecimal kilometre = BigDecimal.valueOf(1000);
        return metres.longValue() / 1000 + "+"
                + metres.remainder(kilometre).add(kilometre).toPlainString().substring(1);
    }
}
