package org.soilcheck.intake.internal.records;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.options.DecimalMark;

/**
 * How a file writes its numbers and its dates, as far as its own cells prove it.
 *
 * @param mark null if they prove none, or both
 * @param monthFirst whether a date such as 03/04/2026 is in March; null if they prove both
 */
record Notation(@Nullable DecimalMark mark, @Nullable Boolean monthFirst) {
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("(\\d{1,2}) ?[-/.] ?(\\d{1,2}) ?[-/.] ?(\\d{4}|\\d\\d)(?:,? \\d{1,2}:\\d\\d.*)?");
    private static final Pattern IN_WORDS =
            Pattern.compile("(?iu).*?(\\d{1,2}) ?(?:tháng|thg) ?(\\d{1,2}),? ?(?:năm)? ?(\\d{4})");
    private static final Pattern DAY_AND_MONTH =
            Pattern.compile("(?i)(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*([a-z]{3})[a-z]*[-/., ]*(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_AND_DAY =
            Pattern.compile("(?i)([a-z]{3})[a-z]*[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\\d{4})");

    /** Excel's day numbers from 1982 to 2064. */
    private static final Pattern SERIAL = Pattern.compile("([345]\\d{4})(?:[.,]\\d+)?");

    private static final int MONTHS = 12;

    /** The user's mark, if there is one, stands. */
    static Notation of(List<TableGroup> groups, @Nullable DecimalMark given) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        Set<Boolean> orders = new HashSet<>();
        for (TableGroup group : groups) {
            for (Series series : group.series) {
                if (series.is("date")) {
                    series.filled()
                            .map(value -> NUMERIC_DATE.matcher(value.text()))
                            .filter(Matcher::matches)
                            .filter(date -> (number(date, 1) > MONTHS) != (number(date, 2) > MONTHS))
                            .forEach(date -> orders.add(number(date, 2) > MONTHS));
                } else if (given == null
                        && marks.size() < 2
                        && series.rank < Series.IN_TEXT
                        && (series.is(OtherTerms.WORKING)
                                || Column.named(group.type, series.term())
                                        .filter(Column::isNumeric)
                                        .isPresent())) {
                    addProvedMarks(series, marks);
                }
            }
        }
        return new Notation(
                given != null || marks.size() != 1 ? given : marks.iterator().next(),
                orders.size() > 1 ? null : orders.contains(true));
    }

    private static void addProvedMarks(Series series, Set<DecimalMark> marks) {
        String last = "";
        boolean pointProved = marks.contains(DecimalMark.POINT);
        for (int slot = 0; slot < series.size; slot++) {
            CellValue value = series.at(slot);
            // A plain number can prove only the point.
            Cell cell = pointProved && value.isPlainNumber() ? Cell.BLANK : value.cell();
            String text = cell.text();
            if (cell.kind() == Cell.Kind.TYPED
                    && (text.indexOf(',') >= 0 || text.indexOf('.') >= 0)
                    && !text.equals(last)) {
                DecimalMark.provedBy(text).ifPresent(marks::add);
                pointProved = marks.contains(DecimalMark.POINT);
                last = text;
            }
        }
    }

    /** Whether a date could be read both ways, and the file proves both. */
    boolean isAmbiguous(String text) {
        Matcher date = NUMERIC_DATE.matcher(text);
        return monthFirst == null
                && date.matches()
                && number(date, 1) <= MONTHS
                && number(date, 2) <= MONTHS
                && number(date, 1) != number(date, 2);
    }

    /** As year, month and day; empty if it is no date. */
    Optional<String> date(String text) {
        if ((text.length() >= 10 && text.charAt(4) == '-') || text.matches("\\d{4}[-/.]\\d.*")) {
            return Optional.of(text);
        }
        Matcher date = NUMERIC_DATE.matcher(text);
        if (date.matches()) {
            boolean turned = number(date, 2) > MONTHS || (Boolean.TRUE.equals(monthFirst) && number(date, 1) <= MONTHS);
            return date(date.group(3), number(date, turned ? 1 : 2), number(date, turned ? 2 : 1));
        }
        if (date.usePattern(IN_WORDS).matches()) {
            return date(date.group(3), number(date, 2), number(date, 1));
        }
        if (date.usePattern(DAY_AND_MONTH).matches()) {
            return date(date.group(3), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(MONTH_AND_DAY).matches()) {
            return date(date.group(3), month(date.group(1)), number(date, 2));
        }
        return date.usePattern(SERIAL).matches()
                ? Optional.of(
                        DateUtil.getLocalDateTime(number(date, 1)).toLocalDate().toString())
                : Optional.empty();
    }

    private static Optional<String> date(String year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year.length() == 2 ? "20" + year : year), month, day)
                    .toString());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
