package org.soilcheck.intake.internal.blocks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Words;

/** The rows of headings over a table, between two columns. */
record HeaderRows(SheetScan scan, int top, int bottom, int left, int right) {
    /** Ours: groups, headings, symbols, formulas, units and column numbers. */
    private static final int DEEPEST = 7;

    private static final Pattern COLUMN_NUMBER = Pattern.compile("[(\\[-]?(\\d{1,2})[)\\]]?(?: ?=.*)?");
    private static final Pattern TRIAL = Pattern.compile("(?iu)(?:lần|trial|run|no\\.?|#|test)? ?(?:\\d|I{1,3})");

    /** The rows from one down that belong to one header. Under a template's exact headings, a row of words is a record. */
    static HeaderRows from(SheetScan scan, int top, int left, int right, boolean exact) {
        int bottom = top;
        while (bottom - top < DEEPEST && continues(scan, bottom, left, right, exact)) {
            bottom++;
        }
        return new HeaderRows(scan, top, bottom, left, right);
    }

    private static boolean continues(SheetScan scan, int row, int left, int right, boolean exact) {
        List<CellValue> upper = scan.cells(row, left, right);
        List<CellValue> lower = scan.cells(row + 1, left, right);
        if (numbersTheColumns(lower)) {
            return true;
        }
        if (upper.size() > 3 && isBand(lower)) {
            return false;
        }
        if (upper.stream().anyMatch(cell -> cell.text().equals(":"))
                || lower.stream()
                        .anyMatch(cell -> (SheetScan.isFigure(cell) && !SheetScan.isUnit(cell))
                                || cell.text().endsWith(":"))) {
            return false;
        }
        boolean mergedDown = IntStream.range(left, Math.min(right + 1, scan.grid.width(row + 1)))
                .anyMatch(column -> Grid.row(scan.grid.origin(row + 1, column)) <= row);
        if (mergedDown || lower.isEmpty()) {
            return mergedDown;
        }
        if (2 * lower.stream().filter(SheetScan::isUnit).count() > lower.size()) {
            return true;
        }
        if (upper.size() == 1) {
            // One text over the headings is a title, unless it is merged over only some of them.
            return SheetScan.end(upper.get(0)) > SheetScan.column(upper.get(0))
                    && SheetScan.column(upper.get(0)) > SheetScan.column(lower.get(0));
        }
        boolean pairs = !upper.isEmpty()
                && upper.size() < lower.size()
                && scan.isKnown(upper.get(0))
                && !scan.isMeasure(upper.get(0))
                && SheetScan.column(lower.get(0)) <= SheetScan.end(upper.get(0))
                && scan.isKnown(lower.get(0))
                && upper.stream().noneMatch(scan::isMeasure);
        boolean named = upper.size() == 2
                && scan.isKnown(upper.get(0))
                && upper.get(1).text().matches("\\S*\\d\\S*")
                && !scan.isKnown(upper.get(1));
        return !pairs
                && !named
                && !(exact
                        && SheetScan.column(lower.get(0)) == SheetScan.column(upper.get(0))
                        && !SheetScan.isNumbering(lower.get(0))
                        && !scan.areHeadings(lower))
                && lower.size() > 1
                && IntStream.rangeClosed(row + 2, row + DEEPEST)
                        .anyMatch(
                                below -> scan.cells(below, left, right).stream().anyMatch(SheetScan::isFigure))
                && (lower.stream().anyMatch(scan::isKnown)
                        || lower.stream()
                                .allMatch(cell -> SheetScan.isAside(cell)
                                        || TRIAL.matcher(cell.text()).matches()));
    }

    /** A numbered title across a table: {@code I | Lớp 12}. */
    static boolean isBand(List<CellValue> cells) {
        return cells.size() == 2
                && cells.get(0).text().matches("[IVX]{1,4}\\.?|[A-E]\\.?")
                && cells.get(1).cell().isText()
                && Words.isWordy(cells.get(1).text());
    }

    /** As (1) (2) (3), which Excel also stores as negative numbers. */
    private static boolean numbersTheColumns(List<CellValue> cells) {
        List<Integer> numbers = cells.stream()
                .map(cell -> COLUMN_NUMBER.matcher(cell.text()))
                .filter(Matcher::matches)
                .map(number -> Integer.valueOf(number.group(1)))
                .toList();
        boolean bracketed = cells.stream().allMatch(cell -> cell.text().matches("[(\\[-].*"));
        return numbers.size() > (bracketed ? 1 : 2)
                && numbers.get(0) <= 2
                && cells.stream().filter(SheetScan::isFigure).count() <= numbers.size()
                && 4 * numbers.size() >= 3 * cells.size()
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> numbers.get(i) > numbers.get(i - 1) && numbers.get(i) <= numbers.get(i - 1) + 2);
    }

    List<CellValue> cells() {
        return IntStream.rangeClosed(top, bottom)
                .boxed()
                .flatMap(row -> scan.cells(row, left, right).stream())
                .toList();
    }

    HeaderRows between(int first, int last) {
        return new HeaderRows(scan, top, bottom, first, last);
    }

    /** A line for each column from the first heading to the last. */
    List<TableLine> lines() {
        List<CellValue> cells = cells();
        int first = cells.stream().mapToInt(SheetScan::column).min().orElse(0);
        int last = Math.min(right, cells.stream().mapToInt(SheetScan::end).max().orElse(-1));
        List<Integer> rows = IntStream.rangeClosed(top, bottom)
                .filter(row -> !numbersTheColumns(scan.cells(row, left, right)))
                .boxed()
                .toList();
        String section = section(first, last);
        return IntStream.rangeClosed(first, last)
                .mapToObj(column -> line(column, rows, section))
                .toList();
    }

    /** The numbered title of this part of the form, if one stands over the headings. */
    private String section(int first, int last) {
        List<CellValue> above = scan.cells(top - 1, first, last);
        return above.size() == 1 && SheetScan.isNumberedTitle(above.get(0).text())
                ? above.get(0).text()
                : "";
    }

    private TableLine line(int column, List<Integer> rows, String section) {
        List<CellValue> stack = rows.stream()
                .map(row -> over(row, column))
                .filter(cell -> !cell.isBlank())
                .distinct()
                .toList();
        if (stack.isEmpty()) {
            return new TableLine(
                    Heading.of(Grid.letters(column) + ":" + Grid.letters(column)), Grid.spot(bottom, column), column);
        }
        int shared = 0;
        for (int i = 0; i < stack.size() - 1; i++) {
            CellValue next = stack.get(i + 1);
            boolean tellsApart = !SheetScan.isUnit(next)
                    && !TRIAL.matcher(next.text()).matches()
                    && (!isShared(next)
                            || i + 2 < stack.size()
                            || !isShared(stack.get(i))
                            || SheetScan.end(next) - SheetScan.column(next)
                                    < SheetScan.end(stack.get(i)) - SheetScan.column(stack.get(i)));
            shared = isShared(stack.get(i)) && tellsApart ? i + 1 : shared;
        }
        List<CellValue> own = stack.subList(shared, stack.size()).stream()
                .filter(cell -> stack.size() == 1 || !TRIAL.matcher(cell.text()).matches())
                .toList();
        String group = stack.subList(0, shared).stream().map(CellValue::text).collect(Collectors.joining("\n"));
        return new TableLine(
                scan.heading(own, group, section),
                own.isEmpty() ? Grid.spot(bottom, column) : own.get(0).spot(),
                column);
    }

    /** The text over a column: merged over it, or, as a CSV file keeps a merge, written once to its left. */
    private CellValue over(int row, int column) {
        CellValue cell = CellValue.at(scan.grid, scan.grid.origin(row, column));
        for (int from = column;
                cell.isBlank()
                        && row < bottom
                        && from > left
                        && isHeading(row + 1, from)
                        && isHeading(row + 1, from - 1);
                from--) {
            CellValue before = CellValue.at(scan.grid, Grid.spot(row, from - 1));
            if (scan.grid.span(before.spot()) > 1) {
                // A real merge says where it ends.
                break;
            }
            cell = before.isBlank() || SheetScan.isUnit(before) ? cell : before;
        }
        return cell;
    }

    private boolean isShared(CellValue cell) {
        int row = Grid.row(cell.spot());
        return SheetScan.end(cell) > SheetScan.column(cell)
                || over(row, SheetScan.column(cell) + 1).equals(cell);
    }

    private boolean isHeading(int row, int column) {
        Cell cell = scan.at(row, column);
        return cell.isText()
                && WrittenUnit.of(cell.text()).isEmpty()
                && !COLUMN_NUMBER.matcher(cell.text()).matches();
    }
}
