package org.soilcheck.app.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** What a workbook's number stands for, by its cell's format. */
enum NumberStyle {
    PLAIN,
    PERCENT,
    DATE;

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

    static NumberStyle of(int index, @Nullable String format) {
        String pattern = requireNonNullElse(format, "General");
        if (DateUtil.isADateFormat(index, pattern)) {
            return DATE;
        }
        return LITERAL.matcher(pattern).replaceAll("").contains("%") ? PERCENT : PLAIN;
    }

    /** The number to the 15 digits that Excel shows, which drops the noise of binary fractions. */
    Cell cell(double value, boolean from1904) {
        if (this == DATE && DateUtil.isValidExcelDate(value)) {
            return Cell.typed(
                    DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString());
        }
        BigDecimal number = new BigDecimal(NumberToTextConverter.toText(value));
        return new Cell(
                this == PERCENT ? number.movePointRight(2).toPlainString() + " %" : number.toPlainString(),
                Cell.Kind.EXACT);
    }
}
