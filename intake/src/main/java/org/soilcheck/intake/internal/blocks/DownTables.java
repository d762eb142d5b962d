package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Words;

/** Finds the tables whose headings are on top. A title between a table's rows starts a further table under the same headings. */
final class DownTables {
    /** Ours, like the next: they keep the search linear. */
    private static final int MOST_BLANK_ROWS = 1000;

    private static final int MOST_OTHER_ROWS = 12;

    /** The rows of values that are looked at to know a table. */
    private static final int GLANCE = 4;

    private final SheetScan scan;
    private final boolean known;
    private final List<Table> found = new ArrayList<>();

    /** Whether to find those with known headings, or those that only have the shape. */
    DownTables(SheetScan scan, boolean known) {
        this.scan = scan;
        this.known = known;
    }

    List<Table> find() {
        for (int row = 0; row < scan.grid.height(); row++) {
            List<CellValue> cells = scan.cells(row);
            int left = 0;
            int texts = 0;
            for (int i = 0; i < cells.size(); i++) {
                CellValue cell = cells.get(i);
                boolean labels = i + 1 < cells.size()
                        && (SheetScan.isFigure(cells.get(i + 1))
                                || cells.get(i + 1).text().equals(":"))
                        && SheetScan.column(cells.get(i + 1)) <= SheetScan.end(cell) + 2;
                boolean ofAPair = i > 0
                        && (cells.get(i - 1).text().equals(":")
                                || (SheetScan.isFigure(cells.get(i - 1)) && SheetScan.isUnit(cell)));
                if (SheetScan.isFigure(cell)
                        || labels
                        || ofAPair
                        || isLonePair(cell)
                        || cell.text().equals(":")
                        || (cell.text().endsWith(":") && !known)) {
                    tryHeader(texts, row, left, SheetScan.column(cell) - 1);
                    left = SheetScan.end(cell) + 1;
                    texts = 0;
                } else {
                    texts++;
                }
            }
            tryHeader(texts, row, left, Grid.MOST_COLUMNS - 1);
        }
        return found;
    }

    /** A label and its figure in one cell, with no figures under it to head. */
    private boolean isLonePair(CellValue cell) {
        int row = Grid.row(cell.spot());
        return cell.text().matches("(?s)[^(]*[:=] *[K≥]? ?\\d.*")
                && IntStream.rangeClosed(row + 1, row + 2 * GLANCE)
                        .noneMatch(
                                below -> scan.at(below, SheetScan.column(cell)).isFigure());
    }

    private void tryHeader(int texts, int row, int left, int right) {
        List<CellValue> cells = texts == 0 ? List.of() : scan.cells(row, left, right);
        RecordType template = known ? RowKinds.templateOf(scan, cells).orElse(null) : null;
        boolean exact = template != null;
        if (cells.isEmpty()
                || (!exact
                        && 2
                                        * cells.stream()
                                                .filter(cell -> cell.text().matches("(?s).*:(?:$| .*\\d.*)"))
                                                .count()
                                >= texts)) {
            return;
        }
        int first = afterBox(row, left, right);
        int last = beforeBox(row, first, right);
        HeaderRows whole = HeaderRows.from(scan, row, first, last, exact);
        List<TableLine> lines = whole.lines();
        // Tables side by side start with the same heading.
        int start = 0;
        for (int i = 1; i <= lines.size(); i++) {
            if (i == lines.size()
                    || (i > start + 1
                            && lines.get(i).spot() != lines.get(start).spot()
                            && lines.get(i)
                                    .heading()
                                    .text()
                                    .equals(lines.get(start).heading().text())
                            && !isTin(lines.get(i)))) {
                take(
                        whole.between(lines.get(start).index(), lines.get(i - 1).index()),
                        lines.subList(start, i),
                        template);
                start = i;
            }
        }
        if (last < right) {
            tryHeader(scan.cells(row, last + 1, right).size(), row, last + 1, right);
        }
    }

    /** "Point 1" and "Point 2" are one heading. */
    private static String unnumbered(TableLine line) {
        return line.heading().name().replaceAll("\\d|\\b[IV]+$", "");
    }

    private static boolean isTin(TableLine line) {
        return Words.of(line.heading().text()).concepts().contains("container");
    }

    /** Before a blank column, labels that run down are a box of their own. */
    private int afterBox(int row, int left, int right) {
        List<CellValue> cells = scan.cells(row, left, right);
        int gap = IntStream.range(1, Math.min(GLANCE, cells.size() - 1))
                .filter(i -> SheetScan.column(cells.get(i)) > SheetScan.end(cells.get(i - 1)) + 1)
                .map(i -> SheetScan.column(cells.get(i)))
                .findFirst()
                .orElse(left);
        boolean box = gap > left
                && IntStream.rangeClosed(row + 1, row + 2 * GLANCE)
                                .filter(below -> startsAPair(scan.cells(below, left, gap - 2)))
                                .count()
                        > 1
                && cells.stream()
                                .filter(cell -> SheetScan.column(cell) >= gap && scan.isMeasure(cell))
                                .count()
                        > 1;
        return box ? gap : left;
    }

    /** And so are those past one, or figures that start while the headings still run. */
    private int beforeBox(int row, int left, int right) {
        List<CellValue> cells = scan.cells(row, left, right);
        for (int i = 1; i < cells.size(); i++) {
            int column = SheetScan.column(cells.get(i));
            boolean apart = column > SheetScan.end(cells.get(i - 1)) + 1
                    && IntStream.rangeClosed(row + 1, row + GLANCE)
                            .allMatch(below -> scan.grid.at(below, column - 1).isBlank());
            if (apart
                    && (IntStream.rangeClosed(row + 1, row + GLANCE)
                                    .anyMatch(below -> startsAPair(scan.cells(below, column, right)))
                            || firstFigures(row, column, right) < firstFigures(row, left, column - 1))) {
                return column - 1;
            }
        }
        return right;
    }

    private int firstFigures(int row, int left, int right) {
        return IntStream.rangeClosed(row + 1, row + 2 * GLANCE)
                .filter(below -> scan.cells(below, left, right).stream().anyMatch(SheetScan::isFigure))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private boolean startsAPair(List<CellValue> cells) {
        List<CellValue> said =
                cells.stream().filter(cell -> !SheetScan.isUnit(cell)).toList();
        return said.size() > 1
                && SheetScan.isFigure(said.get(1))
                && (SheetScan.endsLikeALabel(said.get(0)) || scan.isMeasure(said.get(0)));
    }

    private void take(HeaderRows header, List<TableLine> lines, @Nullable RecordType template) {
        List<List<CellValue>> first = IntStream.rangeClosed(header.bottom() + 1, header.bottom() + 2 * GLANCE)
                .mapToObj(row -> scan.cells(row, header.left(), header.right()))
                .filter(cells -> cells.size() > 1 || cells.stream().anyMatch(SheetScan::isFigure))
                .filter(cells -> !isTitle(cells, template))
                .limit(GLANCE)
                .toList();
        if (lines.size() < 2 || first.isEmpty() || !(template != null || isTable(lines, first))) {
            return;
        }
        List<CellValue> headings = header.cells();
        RowKinds kinds = new RowKinds(scan, lines, first.get(0), template);
        List<String> again = headings.stream()
                .filter(cell -> Grid.row(cell.spot()) == header.top())
                .map(CellValue::text)
                .toList();
        headings.forEach(scan::takeAsHeading);
        List<Integer> rows = new ArrayList<>();

        int last = header.bottom();
        int others = 0;
        boolean afterPairs = false;
        for (int row = last + 1;
                row < scan.grid.height() && row - last <= MOST_BLANK_ROWS && others <= MOST_OTHER_ROWS;
                row++) {
            List<CellValue> cells = scan.cells(row, header.left(), header.right());
            if (cells.isEmpty()) {
                continue;
            }
            if (row == last + 1
                    && header.top() == header.bottom()
                    && cells.size() == again.size()
                    && cells.get(0).text().equals(again.get(0))
                    && cells.stream().map(CellValue::text).toList().equals(again)
                    && !startsAgain(row, rows, lines.get(0))) {
                cells.forEach(scan::takeAsHeading);
                last = row;
            } else if (kinds.fits(cells)
                    || (template != null && cells.equals(first.get(0)))
                    || (!afterPairs && !isTitle(cells, template) && kinds.belongs(cells, row == last + 1))) {
                for (CellValue cell : cells) {
                    scan.account.claim(row, SheetScan.column(cell));
                }

                rows.add(row);
                last = row;
                others = 0;
            } else if (!HeaderRows.isBand(cells) && kinds.endsTheTable(cells)) {
                break;
            } else {
                add(lines, rows, sectionTop(header, rows));
                afterPairs |= cells.stream().anyMatch(SheetScan::isFigure) && cells.size() > 1;
                others++;
            }
        }
        add(lines, rows, sectionTop(header, rows));
    }

    /** In a template of lots or of curves, a short id and some words are a record. */
    private static boolean isTitle(List<CellValue> cells, @Nullable RecordType template) {
        return (template == null || template.isFieldTest()) && HeaderRows.isBand(cells);
    }

    /** Whether the row after a repeated header starts as the table did, and so starts another. */
    private boolean startsAgain(int header, List<Integer> rows, TableLine first) {
        return !rows.isEmpty()
                && scan.grid
                        .at(header + 1, first.index())
                        .text()
                        .equals(scan.grid.at(rows.get(0), first.index()).text());
    }

    /** The first section has the headings, unless a title stands between them and it. */
    private int sectionTop(HeaderRows header, List<Integer> rows) {
        boolean titled = !rows.isEmpty()
                && IntStream.range(header.bottom() + 1, rows.get(0))
                        .limit(MOST_OTHER_ROWS)
                        .anyMatch(row -> IntStream.rangeClosed(header.left(), header.right())
                                .anyMatch(column -> !scan.grid.at(row, column).isBlank()));
        return titled ? rows.get(0) : header.top();
    }

    private void add(List<TableLine> lines, List<Integer> rows, int top) {
        if (!rows.isEmpty()) {
            found.add(new Table(scan.grid, false, lines, List.copyOf(rows), top));
        }
        rows.clear();
    }

    private boolean isTable(List<TableLine> lines, List<List<CellValue>> first) {
        Set<Integer> numeric = first.stream()
                .flatMap(List::stream)
                .filter(SheetScan::isFigure)
                .map(SheetScan::column)
                .collect(Collectors.toSet());
        List<TableLine> headed = lines.stream()
                .filter(line -> !line.heading().isPlace())
                .collect(Collectors.toMap(TableLine::spot, line -> line, (one, other) -> one, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        List<TableLine> ofFigures = headed.stream()
                .filter(line -> first.get(0).stream()
                        .anyMatch(cell -> SheetScan.column(cell) == line.index() && SheetScan.isFigure(cell)))
                .toList();
        if (!known) {
            return !scan.hasLabel(first.get(0))
                    && ofFigures.stream().map(DownTables::unnumbered).distinct().count() > 1
                    && ofFigures.size() > (first.size() > 1 ? 1 : 2)
                    && 2 * ofFigures.size() >= headed.size();
        }
        return !ofFigures.isEmpty()
                && headed.stream()
                                .filter(line ->
                                        numeric.contains(line.index()) && scan.meanings.isMeasure(line.heading()))
                                .map(DownTables::unnumbered)
                                .distinct()
                                .count()
                        >= (scan.hasLabel(first.get(0)) ? 4 : 2);
    }
}
