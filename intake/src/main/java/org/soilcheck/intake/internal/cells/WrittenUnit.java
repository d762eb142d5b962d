package org.soilcheck.intake.internal.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.calc.units.Unit;

/**
 * A unit as forms write it.
 *
 * @param factor below 1 for a dial that reads in hundredths of a millimetre, or the like
 * @param perMinute a speed, whose unit is that of its length
 * @param mayBeSymbol it is also what a formula might call a mass or a height, as m3 and h are
 */
public record WrittenUnit(Unit unit, BigDecimal factor, boolean perMinute, boolean mayBeSymbol) {
    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]\\s*|\\s*[)\\]]$");
    private static final Pattern COUNTED =
            Pattern.compile("(?iu)vạch|vach|div\\.?|divs|divisions?|lớp|chày|chầy|lần|blows|layers");
    private static final Pattern PER = Pattern.compile(
            "(?iu)(.+?)\\s*(?:/| per )\\s*(?:(phút|phut|ph|min\\.?)|vạch|vach|độ chia|đc|số đọc|vạch chia|khoảng chia|div\\.?|division|0[.,]0{1,3}[12] ?(?:mm|in\\.?))");
    private static final Pattern SCALED = Pattern.compile(
            "(?iu)(?:vạch|div)?[, ]*[x×]?\\s*(?:(0?[.,]0{0,3}[125])|1/(10{1,4})|10\\^?[-⁻]([1-4²³⁴]))\\s*(mm|in\\.?)");
    private static final Pattern FOREIGN = Pattern.compile(
            "(?iu)oz|ounces?|daN|tạ|yến|lạng|kips?|tons?|tonnes?|tấn|dm|yd|yd[3³]|cu\\.? ?yd|[µμ]m|[cd]l");
    private static final Pattern SYMBOL = Pattern.compile("[mhdtsNLl]|m[23]");
    private static final Pattern NEVER =
            Pattern.compile("[MGHDTSCFfcn][23]?|Gm|(?i)of|cf|cy|sy|ha|sec|ngày|day|days|\\W?");

    public static Optional<WrittenUnit> of(String written) {
        if (written.length() > 24 || written.isEmpty()) {
            return Optional.empty();
        }
        String text = BRACKETS.matcher(written.strip())
                .replaceAll("")
                .replace("gam/", "g/")
                .replace("gr/", "g/")
                .replace("gm/", "g/")
                .replace('º', '°');
        if (COUNTED.matcher(text).matches()) {
            return Optional.of(new WrittenUnit(Unit.NONE, BigDecimal.ONE, false, false));
        }
        if (text.equals("%") || text.equals("\"") || !NEVER.matcher(text).matches()) {
            Optional<Unit> plain = Unit.named(text.matches("(?i)gms?") ? "g" : text.equals("0C") ? "°C" : text)
                    .filter(unit -> unit != Unit.NONE);
            if (plain.isPresent()) {
                return Optional.of(new WrittenUnit(
                        plain.get(), BigDecimal.ONE, false, SYMBOL.matcher(text).matches()));
            }
        }
        Matcher per = PER.matcher(text);
        if (per.matches()) {
            return of(per.group(1)).map(each -> new WrittenUnit(each.unit, each.factor, per.group(2) != null, false));
        }
        Matcher scaled = SCALED.matcher(text);
        return scaled.matches()
                ? Unit.named(scaled.group(4)).map(unit -> new WrittenUnit(unit, factor(scaled), false, false))
                : Optional.empty();
    }

    /** Whether a text that is not a unit here is one all the same, as oz and kg/mm are. */
    public static boolean isForeign(String written) {
        String text = BRACKETS.matcher(written.strip()).replaceAll("");
        int slash = text.indexOf('/');
        return of(text).isEmpty()
                && (FOREIGN.matcher(text).matches()
                        || (slash > 0
                                && text.length() < 16
                                && of(text.substring(0, slash))
                                        .filter(unit -> unit.unit != Unit.NONE
                                                && (!unit.mayBeSymbol || unit.unit == Unit.NEWTON))
                                        .isPresent()));
    }

    private static BigDecimal factor(Matcher scaled) {
        if (scaled.group(1) != null) {
            return new BigDecimal(scaled.group(1).replace(',', '.'));
        }
        return BigDecimal.ONE.movePointLeft(
                scaled.group(2) != null
                        ? scaled.group(2).length() - 1
                        : Integer.parseInt(Normalizer.normalize(scaled.group(3), Normalizer.Form.NFKC)));
    }
}
