package org.soilcheck.app.report.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;

/** A text, a number or a date; none of them, for an empty cell. */
public record TableCell(
        String text, @Nullable BigDecimal number, @Nullable LocalDate date) {
    static final TableCell EMPTY = new TableCell("", null, null);

    static TableCell of(@Nullable String text) {
        return text == null || text.isEmpty() ? EMPTY : new TableCell(text, null, null);
    }

    static TableCell of(BigDecimal number) {
        return new TableCell("", number, null);
    }

    static TableCell ofDate(@Nullable LocalDate date) {
        return new TableCell("", null, date);
    }

    /** In a unit, to so many decimals. */
    static TableCell of(@Nullable Amount amount, Unit unit, int places) {
        return amount == null
                ? EMPTY
                : of(amount.unit() == unit ? amount.value() : Decimals.round(amount.in(unit), places));
    }
}
