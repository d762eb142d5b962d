package org.soilcheck.intake.internal.records;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.options.DecimalMark;

/**
 * A cell's number, roughly, for telling what it is. No result rests on it.
 *
 * @param step one unit of the last digit that the cell shows
 */
record RoughNumber(double number, double step, Unit unit) {
    private static final Pattern NUMBER = Pattern.compile("[^\\d-]{0,4}(-?\\d[\\d.,]{0,30}) ?(.*)");

    private static final int SHORT = 31;

    /** So many digits after a point may be thousands. */
    private static final int THOUSANDS = 3;

    /** A number that could be read two ways is taken as if its mark were the decimal one, unless it is in grams. */
    static Optional<RoughNumber> of(Cell cell, @Nullable WrittenUnit ofHeading) {
        Unit headed = ofHeading == null ? Unit.NONE : ofHeading.unit();
        BigDecimal sure = cell.isError() || cell.text().length() > SHORT ? null : Decimals.plain(cell.text());
        if (sure != null && sure.scale() != THOUSANDS) {
            return Optional.of(of(sure, cell, headed));
        }
        Matcher parts = NUMBER.matcher(cell.text());
        if (cell.isError() || !cell.isFigure() || !parts.matches()) {
            return Optional.empty();
        }
        Unit unit = WrittenUnit.of(parts.group(2)).map(WrittenUnit::unit).orElse(headed);
        String plain = cell.kind() == Cell.Kind.EXACT ? parts.group(1) : DecimalMark.plain(parts.group(1), null);
        plain = plain != null
                ? plain
                : parts.group(1)
                        .replaceAll("[.,]", unit == Unit.GRAM || unit == Unit.CM3 || unit == Unit.KG_M3 ? "" : ".");
        if (!plain.matches("-?\\d+(\\.\\d+)?")) {
            return Optional.empty();
        }
        return Optional.of(of(new BigDecimal(plain), cell, unit));
    }

    private static RoughNumber of(BigDecimal number, Cell cell, Unit unit) {
        int places = cell.format().places() >= 0 ? cell.format().places() : number.scale();
        return new RoughNumber(number.doubleValue(), Math.pow(10, -places), unit);
    }

    static RoughNumber of(Amount amount) {
        return new RoughNumber(
                amount.value().doubleValue(), amount.value().ulp().doubleValue(), amount.unit());
    }

    /** In the first unit of its dimension. */
    double size() {
        return number * factor();
    }

    int digits() {
        return number == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(number) / step) + 1e-9) + 1;
    }

    /** Whether a cell shows another figure: to its last digit, or within a share of it. */
    boolean shows(RoughNumber other, double share) {
        if (unit != Unit.NONE && other.unit != Unit.NONE) {
            return unit.dimension() == other.unit.dimension() && near(other.size() / factor(), share);
        }
        return near(other.number, share)
                || near(other.size(), share)
                || (other.unit == Unit.PERCENT && near(other.number / 100, share))
                || (unit == Unit.PERCENT && near(other.number * 100, share));
    }

    private boolean near(double other, double share) {
        return Math.abs(number - other) <= Math.max(0.6 * step, share * Math.abs(other)) + 1e-9;
    }

    private double factor() {
        return new Amount(BigDecimal.ONE, unit).size();
    }
}
