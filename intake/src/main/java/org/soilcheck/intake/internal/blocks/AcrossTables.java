package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Words;

/** Finds the tables whose labels run down the side, with a column for each test, point or trial. */
final class AcrossTables {
    /** Ours: the most blank columns between two values of one row. */
    private static final int WIDEST_GAP = 2;

    private static final int TITLE_ROWS = 4;

    /** Ours: the rows either way that may widen a table, which keeps the search linear. */
    private static final int FARTHEST = 60;

    /** The labels, symbols and unit before two or more figures. */
    private record Run(int left, int label, int first, int last) {}

    private final SheetScan scan;
    private final boolean known;
    private final List<Table> found = new ArrayList<>();

    /** Whether to find those with a known label, or those that only have the shape. */
    AcrossTables(SheetScan scan, boolean known) {
        this.scan = scan;
        this.known = known;
    }

    List<Table> find() {
        for (int row = 0; row < scan.grid.height(); row++) {
            for (Run run : runs(row)) {
                if (!scan.account.isTaken(row, run.first())
                        && (!known
                                || scan.meanings.isMeasure(
                                        line(row, run.left(), run.first(), "").heading()))) {
                    grow(row, run);
                }
            }
        }
        return found;
    }

    private List<Run> runs(int row) {
        List<Run> runs = new ArrayList<>();
        List<CellValue> cells = scan.cells(row);
        for (int i = 0; i < cells.size(); ) {
            int start = i;
            while (i < cells.size()
                    && (!SheetScan.isFigure(cells.get(i))
                            || (i == start
                                    && i + 1 < cells.size()
                                    && SheetScan.isNumbering(cells.get(i))
                                    && !SheetScan.isFigure(cells.get(i + 1))))) {
                i++;
            }
            int first = i;
            while (i < cells.size()
                    && SheetScan.isFigure(cells.get(i))
                    && (i == first
                            || SheetScan.column(cells.get(i)) - SheetScan.end(cells.get(i - 1))
                                    <= WIDEST_GAP + (i > first + 1 ? 1 : 0))) {
                i++;
            }
            if (first > start && i - first > 1) {
                int label = first - 1;
                while (label > start && SheetScan.isAside(cells.get(label))) {
                    label--;
                }
                int left = IntStream.range(start, label)
                                .allMatch(before ->
                                        !cells.get(before).text().contains(":") && !SheetScan.isUnit(cells.get(before)))
                        ? start
                        : label;
                runs.add(new Run(
                        SheetScan.column(cells.get(left)),
                        SheetScan.column(cells.get(label)),
                        SheetScan.column(cells.get(first)),
                        SheetScan.end(cells.get(i - 1))));
            }
        }
        return runs;
    }

    private void grow(int seed, Run run) {
        int left = run.left();
        int first = run.first();
        int last = run.last();
        // Any one row may have blanks at either end.
        for (int step : List.of(-1, 1)) {
            int like = seed;
            for (int row = seed + step;
                    Math.abs(row - like) <= TITLE_ROWS + 2
                            && Math.abs(row - seed) <= FARTHEST
                            && !scan.cells(row, left, last).isEmpty();
                    row += step) {
                for (Run other : runs(row)) {
                    if (Math.abs(other.label() - run.label()) <= 1
                            && other.first() > run.label()
                            && other.first() <= last) {
                        like = row;
                        left = Math.min(left, other.left());
                        first = Math.min(first, other.first());
                        last = Math.max(last, other.last());
                    }
                }
                // The top row may number more columns than were used.
                while (step < 0 && follows(scan.at(row, last), scan.at(row, last + 1))) {
                    last++;
                }
            }
        }
        // A group's label, merged down over several rows.
        left = Grid.row(scan.grid.origin(seed, left - 1)) < seed ? left - 1 : left;
        int top = edge(seed, -1, left, first, last);
        int bottom = edge(seed, 1, left, first, last);
        List<TableLine> lines = new ArrayList<>();
        String section = titleAbove(top, left, first, last);
        for (int row = top; row <= bottom; row++) {
            if (scan.cells(row, first, last).isEmpty()) {
                section = isTitle(row, left, first, last) ? titleOf(row, left, first) : section;
                continue;
            }
            TableLine line = line(row, left, first, section);
            if (lines.size() > 2
                    && line.heading().text().equals(lines.get(0).heading().text())) {
                add(lines, left, first, last);
            }
            lines.add(line);
        }
        add(lines, left, first, last);
    }

    private static boolean follows(Cell one, Cell next) {
        return one.text().matches("\\D{0,10}\\d{1,3}")
                && next.text()
                        .equals(one.text().replaceFirst("\\d+$", "")
                                + (Integer.parseInt(one.text().replaceAll("\\D", "")) + 1));
    }

    /** The last row in a direction that is a line of the table. Titles and unused lines may lie between. */
    private int edge(int seed, int step, int left, int first, int last) {
        int edge = seed;
        for (int row = seed + step; row >= 0 && row < scan.grid.height(); row += step) {
            List<CellValue> labels = scan.cells(row, left, first - 1);
            List<CellValue> values = scan.cells(row, first, last);
            if (values.isEmpty()
                    ? labels.isEmpty()
                            || holdsAPair(labels)
                            || labels.stream().anyMatch(cell -> RunningText.isPair(cell.text()))
                    : !isLine(labels, values, row == edge + step)) {
                break;
            }
            edge = values.isEmpty() ? edge : row;
        }
        return edge;
    }

    /** Whether the cells where a label should be have a value among them, which no heading may swallow. */
    private boolean holdsAPair(List<CellValue> labels) {
        if (labels.isEmpty()) {
            return false;
        }
        CellValue first = labels.get(0);
        return labels.stream().skip(1).anyMatch(SheetScan::isFigure)
                || (SheetScan.isFigure(first)
                        && (labels.size() == 1
                                || !scan.cells(
                                                Grid.row(first.spot()),
                                                SheetScan.column(first) - 1,
                                                SheetScan.column(first) - 1)
                                        .isEmpty()));
    }

    private boolean isLine(List<CellValue> labels, List<CellValue> values, boolean adjoins) {
        boolean figures = values.stream().filter(SheetScan::isFigure).count() > 1 && SheetScan.isFigure(values.get(0));
        boolean pair = (holdsAPair(labels) && !(figures && labels.size() == 1))
                || (!figures
                        && labels.stream()
                                .anyMatch(cell -> cell.text().contains(":")
                                        && (values.size() == 1 || !cell.text().endsWith(":"))));
        return !pair
                && IntStream.range(0, values.size()).noneMatch(i -> isNoValue(values, i) || isOtherLabel(values, i))
                && (!labels.isEmpty() || (adjoins && values.size() > 1));
    }

    /** A unit, a label with its colon, or a signature. One letter is a unit only after a figure. */
    private static boolean isNoValue(List<CellValue> values, int i) {
        CellValue cell = values.get(i);
        return SheetScan.endsLikeALabel(cell)
                || (SheetScan.isUnit(cell)
                        && (cell.text().length() > 1 || (i > 0 && SheetScan.isFigure(values.get(i - 1)))))
                || Words.is("cell.signature", cell.text());
    }

    /** Whether words among a row's values are the label of a second pair. */
    private boolean isOtherLabel(List<CellValue> values, int i) {
        CellValue cell = values.get(i);
        if (i < values.size() - 1 && Words.is("cell.label", cell.text())) {
            return true;
        }
        if (!cell.text().matches("\\D{4,}") || Words.is("cell.summary", cell.text())) {
            return false;
        }
        boolean mixed = values.stream()
                .anyMatch(other -> SheetScan.isFigure(other) || other.text().matches("[\\d/.-]{8,10}"));
        if (cell.text().contains(":") || (scan.isMeasure(cell) && (mixed || values.size() < 3))) {
            return true;
        }
        boolean middleOfThree = i == 1 && values.size() == 3;
        if (!mixed) {
            return middleOfThree
                    && scan.isKnown(cell)
                    && values.stream().filter(scan::isKnown).count() == 1
                    && !Words.of(cell.text()).concepts().contains("side");
        }
        return scan.isKnown(cell)
                ? i == 1 || (i > 0 && i < values.size() - 1)
                : middleOfThree && Words.isWordy(cell.text()) && !SheetScan.isFigure(values.get(2));
    }

    private boolean isTitle(int row, int left, int first, int last) {
        List<CellValue> labels = scan.cells(row, left, first - 1);
        if (labels.isEmpty()
                || !scan.cells(row, first, last).isEmpty()
                || labels.stream().anyMatch(SheetScan::isUnit)
                || holdsAPair(labels)) {
            return false;
        }
        CellValue words = labels.get(labels.size() - 1);
        return SheetScan.end(words) >= first
                || !scan.isMeasure(words)
                || labels.get(0).text().matches("(?s)(?:[IVX]+|[A-Z])(?:[.)].*)?")
                || words.text().equals(words.text().toUpperCase(Locale.ROOT));
    }

    /** A numbered title may have a line or two of its own before the table. */
    private String titleAbove(int top, int left, int first, int last) {
        return IntStream.rangeClosed(1, TITLE_ROWS)
                .map(up -> top - up)
                .filter(row -> isTitle(row, left, first, last)
                        && (row == top - 1 || SheetScan.isNumberedTitle(titleOf(row, left, first))))
                .mapToObj(row -> titleOf(row, left, first))
                .findFirst()
                .orElse("");
    }

    private String titleOf(int row, int left, int first) {
        return scan.cells(row, left, first - 1).stream().map(CellValue::text).collect(Collectors.joining(" "));
    }

    private TableLine line(int row, int left, int first, String section) {
        List<CellValue> cells = IntStream.range(left, first)
                .map(column -> scan.grid.origin(row, column))
                .distinct()
                .mapToObj(spot -> CellValue.at(scan.grid, spot))
                .filter(cell -> !cell.isBlank())
                .toList();
        List<CellValue> labels = cells.size() > 1
                        && SheetScan.isNumbering(cells.get(0))
                        && (SheetScan.isFigure(cells.get(0))
                                || !cells.subList(1, cells.size()).stream().allMatch(SheetScan::isAside))
                ? cells.subList(1, cells.size())
                : cells;
        boolean grouped = labels.size() > 1
                && scan.grid.depth(labels.get(0).spot()) > 1
                && scan.grid.depth(labels.get(1).spot()) == 1
                && !SheetScan.isUnit(labels.get(1));
        List<CellValue> own = grouped ? labels.subList(1, labels.size()) : labels;
        if (own.isEmpty()) {
            return new TableLine(Heading.of((row + 1) + ":" + (row + 1)), Grid.spot(row, left), row);
        }
        return new TableLine(
                scan.heading(own, grouped ? labels.get(0).text() : "", section),
                own.get(0).spot(),
                row);
    }

    private void add(List<TableLine> lines, int left, int first, int last) {
        for (TableLine line : lines) {
            scan.cells(line.index(), left, first - 1).forEach(scan::takeAsHeading);
            IntStream.rangeClosed(first, last).forEach(column -> scan.account.claim(line.index(), column));
        }
        found.add(new Table(
                scan.grid,
                true,
                List.copyOf(lines),
                IntStream.rangeClosed(first, last).boxed().toList(),
                lines.get(0).index()));
        lines.clear();
    }
}
