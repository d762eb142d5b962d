package org.soilcheck.engine.internal.bind;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Sieves;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;

/** A number as people type it, with its unit if it has one: {@code 6.49 kg}, {@code 3/4 in}, {@code No. 4}, {@code K95}. */
public record NumberText(BigDecimal number, @Nullable Unit unit) {

    private static final Pattern THIN_SPACE = Pattern.compile("[\\u00A0\\u202F\\u2009]");
    private static final Pattern SIEVE = Pattern.compile("(?iu)(?:no\\.?|#|số)\\s*(\\d{1,3})");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d{1,3})[\\s-]+)?(\\d{1,3})\\s*[/⁄]\\s*([1-9]\\d{0,2})\\s*([^\\d\\s].*)?");
    private static final Pattern NUMBER = Pattern.compile("([+-]?[\\d.,][\\d., ]*+(?:[eE][+-]?\\d{1,4})?)\\s*+(.*)");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED_WITH_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}([, ]\\d{3})+(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?(\\d+|[1-9]\\d{0,2}([. ]\\d{3})+),\\d+");

    /** Reads a text for a field of the given scale. A lone comma before three digits is refused as ambiguous. */
    public static NumberText parse(String typed, Scale scale) throws BadValue {
        if (typed.length() > InputLimits.NUMBER_CHARACTERS) {
            throw typed.chars().filter(Character::isDigit).count() > InputLimits.WHOLE_DIGITS
                    ? tooLong()
                    : new BadValue("not-a-number");
        }
        // Nearly every cell of a sheet is digits, perhaps with the unit of its heading.
        int space = typed.indexOf(' ');
        BigDecimal plain = Decimals.plain(space < 0 ? typed : typed.substring(0, space));
        Unit named = plain == null || space < 0
                ? null
                : Unit.named(typed.substring(space + 1)).orElse(null);
        if (plain != null
                && (space < 0 || (named != null && typed.endsWith(" " + named.code()) && named != Unit.NONE))) {
            return new NumberText(bounded(plain), named);
        }
        String text =
                THIN_SPACE.matcher(typed.replace('\u2212', '-')).replaceAll(" ").strip();
        Matcher sieve = SIEVE.matcher(text);
        if ((scale.isSieve() || scale == Scale.LENGTH) && sieve.matches()) {
            return new NumberText(
                    Sieves.numbered(sieve.group(1))
                            .orElseThrow(() -> new BadValue("not-a-number"))
                            .value(),
                    Unit.MM);
        }
        Matcher fraction = FRACTION.matcher(text);
        if ((scale.isSieve() || scale == Scale.LENGTH || scale == Scale.VOLUME) && fraction.matches()) {
            BigDecimal part = Decimals.divide(new BigDecimal(fraction.group(2)), new BigDecimal(fraction.group(3)));
            // Only US measures come in fractions; a bare 3/4 read as millimetres would shrink every limit.
            Unit unit = requireNonNullElse(
                    unit(requireNonNullElse(fraction.group(4), "")), scale == Scale.VOLUME ? Unit.FT3 : Unit.INCH);
            return new NumberText(part.add(new BigDecimal(requireNonNullElse(fraction.group(1), "0"))), unit);
        }
        Matcher number = NUMBER.matcher(scale == Scale.COMPACTION ? text.replaceFirst("^[Kk]\\s*[=≥]?\\s*", "") : text);
        if (!number.matches()) {
            throw new BadValue("not-a-number");
        }
        return new NumberText(bounded(digits(number.group(1).strip())), unit(number.group(2)));
    }

    /** Refuses a number whose size alone would make arithmetic slow. */
    static BigDecimal bounded(BigDecimal number) throws BadValue {
        if ((long) number.precision() - number.scale() > InputLimits.WHOLE_DIGITS
                || number.scale() > InputLimits.DECIMAL_PLACES) {
            throw tooLong();
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    private static BadValue tooLong() {
        return new BadValue(
                Fault.LIMIT,
                Fault.cause("number-too-long")
                        .with("whole", InputLimits.WHOLE_DIGITS)
                        .with("places", InputLimits.DECIMAL_PLACES));
    }

    private static BigDecimal digits(String text) throws BadValue {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new BadValue("ambiguous-number");
        }
        if (GROUPED_WITH_POINT.matcher(text).matches()) {
            return new BigDecimal(text.replaceAll("[, ]", ""));
        }
        if (WITH_COMMA.matcher(text).matches()) {
            return new BigDecimal(text.replaceAll("[. ]", "").replace(',', '.'));
        }
        throw new BadValue("not-a-number");
    }

    private static @Nullable Unit unit(String text) throws BadValue {
        return text.isEmpty()
                ? null
                : Unit.named(text).filter(unit -> unit != Unit.NONE).orElseThrow(() -> new BadValue("unknown-unit"));
    }
}
