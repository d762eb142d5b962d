package org.soilcheck.intake.internal.cells;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.engine.input.InputLimits;

/**
 * What a workbook's number stands for, by its format: ECMA-376 part 1, 18.8.30 and 18.8.31.
 *
 * @param unit what its quoted text says after the digits, if that is a unit
 * @param places the decimals shown; negative if it shows what there is
 */
public record NumberFormat(String pattern, Kind kind, String unit, int places) {
    public static final NumberFormat GENERAL = new NumberFormat("General", Kind.NUMBER, "", -1);

    private static final Pattern PIECE =
            Pattern.compile("\"([^\"]*)\"?|\\\\(.)|[_*].|\\[([hms]+)]|\\[[^]]*]|(?i:general)|(?s:.)");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|22|2[7-9]|3[01456]|5[0-8]|7[1-47]|81");
    private static final Pattern BUILT_IN_TIME = Pattern.compile("1[89]|2[01]|3[23]|4[5-7]|7[5689]|80");
    private static final MathContext EXCEL = new MathContext(15, RoundingMode.HALF_UP);
    private static final int SECONDS_A_DAY = 86_400;

    /** What the number is. */
    public enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        DURATION
    }

    /** The pattern is null for a built-in format that the file does not spell out. */
    static NumberFormat of(int index, @Nullable String pattern) {
        if (pattern == null || pattern.startsWith("reserved-")) {
            String number = String.valueOf(index);
            return BUILT_IN_DATE.matcher(number).matches()
                    ? new NumberFormat("", Kind.DATE, "", -1)
                    : BUILT_IN_TIME.matcher(number).matches() ? new NumberFormat("", Kind.DURATION, "", -1) : GENERAL;
        }
        StringBuilder codes = new StringBuilder();
        StringBuilder after = new StringBuilder();
        for (Matcher piece = PIECE.matcher(pattern);
                piece.find() && !piece.group().equals(";"); ) {
            if (piece.group(1) != null || piece.group(2) != null) {
                after.append(requireNonNullElse(piece.group(1), piece.group(2)));
            } else if (piece.group(3) != null) {
                codes.append('h');
            } else if (piece.group().length() == 1) {
                codes.append(piece.group().toLowerCase(Locale.ROOT));
                after.setLength("0#?".contains(piece.group()) ? 0 : after.length());
            }
        }
        String code = codes.toString();
        if (code.matches(".*[dy].*|[^hs0#]*m[^hs0#]*")) {
            return new NumberFormat(pattern, Kind.DATE, "", -1);
        }
        if (code.matches(".*[hs].*")) {
            return new NumberFormat(pattern, Kind.DURATION, "", -1);
        }
        int places = !code.matches("[^e/]*[0#][^e/]*")
                ? -1
                : code.replaceFirst("^[^.]*", "").replaceAll("[^0#?]", "").length();
        String unit = WrittenUnit.of(after.toString())
                .map(written -> written.unit().code())
                .orElse("");
        return new NumberFormat(
                pattern, code.contains("%") ? Kind.PERCENT : Kind.NUMBER, code.contains("%") ? "%" : unit, places);
    }

    /** Most numbers are stored as they were typed, or with noise far past their digits. */
    Cell cell(String stored, boolean from1904) {
        boolean plain = kind == Kind.NUMBER
                && unit.isEmpty()
                && stored.length() < InputLimits.NUMBER_CHARACTERS
                && Decimals.isPlain(stored);
        if (plain && stored.length() <= EXCEL.getPrecision() && stored.charAt(0) != '0') {
            return new Cell(withoutIdleZeros(stored), Cell.Kind.EXACT, this, "");
        }
        BigDecimal number = plain ? Decimals.plain(stored) : null;
        if (number != null) {
            BigDecimal kept = number.round(EXCEL).stripTrailingZeros();
            // Where rounding decides a last digit, it must be Excel's own.
            if (kept.precision() < EXCEL.getPrecision() - 1 || number.precision() <= EXCEL.getPrecision()) {
                return new Cell(kept.toPlainString(), Cell.Kind.EXACT, this, "");
            }
        }
        return cell(Double.parseDouble(stored), from1904);
    }

    private static String withoutIdleZeros(String plain) {
        int point = plain.indexOf('.');
        int end = plain.length();
        while (point >= 0 && plain.charAt(end - 1) == '0') {
            end--;
        }
        return plain.substring(0, end - 1 == point ? point : end);
    }

    /** The number to the 15 digits that Excel keeps, which drops the noise of binary fractions. */
    Cell cell(double value, boolean from1904) {
        if (kind == Kind.DATE && DateUtil.isValidExcelDate(value)) {
            return Cell.typed(
                    DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString());
        }
        if (kind == Kind.DURATION) {
            return new Cell(
                    BigDecimal.valueOf(Math.round(value * SECONDS_A_DAY * 10), 1) + " s", Cell.Kind.EXACT, this, "");
        }
        String number = new BigDecimal(NumberToTextConverter.toText(value))
                .movePointRight(kind == Kind.PERCENT ? 2 : 0)
                .toPlainString();
        return new Cell(unit.isEmpty() ? number : number + " " + unit, Cell.Kind.EXACT, this, "");
    }

    /** A cell's text as the format shows it, where the format adds words or leading zeros. */
    String show(String text) {
        if (kind != Kind.NUMBER || !(pattern.contains("\"") || pattern.contains("\\") || pattern.startsWith("00"))) {
            return text;
        }
        try {
            return CellFormat.getInstance(Locale.ROOT, pattern)
                    .apply(Double.valueOf(text.split(" ", 2)[0]))
                    .text
                    .strip();
        } catch (RuntimeException malformed) {
            return text;
        }
    }
}
