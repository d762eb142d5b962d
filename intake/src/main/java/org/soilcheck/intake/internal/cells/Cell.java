package org.soilcheck.intake.internal.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.engine.input.InputLimits;

/**
 * A cell. A stored number is kept with a decimal point, and with the unit of its format; typed text has yet to be
 * interpreted.
 *
 * @param formula empty if it has none; for a copy of a shared formula, that of the first cell
 */
public record Cell(String text, Kind kind, NumberFormat format, String formula) {
    public static final Cell BLANK = new Cell("", Kind.TYPED, NumberFormat.GENERAL, "");

    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]{3,}[!?]?");
    private static final Pattern FIGURE = Pattern.compile(
            "(?:[≥≤<>=~]{1,2} ?)?[-+−]?(?:\\d[\\d.,]*+(?: \\d{3}(?!\\d)[\\d.,]*+)*+|[.,]\\d++)(?:[eE][-+]?\\d{1,3})? ?(.{0,12})");
    private static final Pattern DEGREE =
            Pattern.compile("(?i)K ?(?:[≥>=]{1,2} ?)?(?:[89]\\d|100|0[.,][89]\\d?|1[.,]00?) ?%?");
    private static final Pattern NOTHING = Pattern.compile("[-–—._…/ ]++|(?i)n/?a");

    /** How the text came to be. */
    public enum Kind {
        TYPED,
        EXACT,
        ERROR
    }

    public static Cell typed(String text) {
        String plain = text;
        for (int i = 0, length = text.length(); i < length; i++) {
            char sign = text.charAt(i);
            if (sign < '\u00A0') {
                continue;
            }
            if (sign == '\u00A0' || sign == '\u202F' || sign == '\u2009' || sign == '\u3000') {
                plain = plain.replace(sign, ' ');
            } else if (sign > '\uFF00' && sign < '\uFF5F') {
                plain = plain.replace(sign, (char) (sign - '\uFF00' + ' '));
            } else if (sign == '\u200B' || sign == '\uFEFF') {
                plain = plain.replace(String.valueOf(sign), "");
            }
        }
        return new Cell(plain.strip(), Kind.TYPED, NumberFormat.GENERAL, "");
    }

    static Cell error(String text) {
        return new Cell(text, Kind.ERROR, NumberFormat.GENERAL, "");
    }

    Cell computedBy(String expression) {
        return new Cell(text, kind, format, expression);
    }

    /** Empty, or a dash or a row of dots left for the pen. */
    public boolean isBlank() {
        return text.isEmpty()
                || (!Character.isDigit(text.charAt(0))
                        && "-–—._…/nN".indexOf(text.charAt(0)) >= 0
                        && NOTHING.matcher(text).matches());
    }

    public boolean isError() {
        return kind == Kind.ERROR
                || (text.startsWith("#") && ERROR.matcher(text).matches());
    }

    /** A number, with or without a unit, or the error of a formula that would have given one. */
    public boolean isFigure() {
        if (kind != Kind.TYPED || isPlainNumber()) {
            return true;
        }
        if (text.isEmpty() || text.length() > InputLimits.NUMBER_CHARACTERS || Character.isLetter(text.charAt(0))) {
            return text.length() < 12
                    && text.regionMatches(true, 0, "K", 0, 1)
                    && DEGREE.matcher(text).matches();
        }
        Matcher figure = FIGURE.matcher(text);
        return figure.matches()
                ? figure.group(1).isEmpty() || WrittenUnit.of(figure.group(1)).isPresent()
                : isError();
    }

    /** Words, an id or a date. */
    public boolean isText() {
        return !isBlank() && !isFigure();
    }

    /** What an unused line of a form computes. */
    public boolean isZeroOrError() {
        // What follows the space after a digit is a unit, such as cm3.
        for (int i = 0; i < text.length() && !(i > 0 && text.charAt(i) == ' ' && text.charAt(i - 1) == '0'); i++) {
            if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
                return isError();
            }
        }
        return isFigure();
    }

    /** Digits with one decimal point at most, as nearly every reading is. */
    public boolean isPlainNumber() {
        return Decimals.isPlain(text);
    }

    /** As a person sees it, which is what an id or a chainage is. */
    public String shown() {
        return kind == Kind.EXACT ? format.show(text) : text;
    }
}
