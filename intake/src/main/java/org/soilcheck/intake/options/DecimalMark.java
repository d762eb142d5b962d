package org.soilcheck.intake.options;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sign before a file's decimals. */
public enum DecimalMark {
    POINT,
    COMMA;

    private static final Pattern NUMBER = Pattern.compile("([Kk]?[+-]?\\d[\\d.,]*+)(.*)");
    private static final Pattern EITHER_WAY = Pattern.compile("[Kk]?[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("[Kk]?[+-]?(\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[Kk]?[+-]?(\\d+|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?");

    /** The mark that a typed number proves, if it can be read only one way. */
    public static Optional<DecimalMark> provedBy(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || POINT.fits(number.group(1)) == COMMA.fits(number.group(1))) {
            return Optional.empty();
        }
        return Optional.of(POINT.fits(number.group(1)) ? POINT : COMMA);
    }

    /** The text with a decimal point and no separators; null if it could be read both ways and the file does not say. */
    public static @Nullable String plain(String text, @Nullable DecimalMark ofFile) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return text;
        }
        boolean eitherWay = EITHER_WAY.matcher(number.group(1)).matches();
        DecimalMark mark = eitherWay ? ofFile : provedBy(text).orElse(null);
        if (mark == null) {
            return eitherWay ? null : text;
        }
        return (mark == POINT
                        ? number.group(1).replace(",", "")
                        : number.group(1).replace(".", "").replace(',', '.'))
                + number.group(2);
    }

    private boolean fits(String digits) {
        return (this == POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
    }
}
