package org.soilcheck.intake.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.cells.Cell;
import org.soilcheck.intake.cells.Grid;
import org.soilcheck.intake.meanings.Column;
import org.soilcheck.intake.meanings.Heading;
import org.soilcheck.intake.meanings.Meaning;
import org.soilcheck.intake.meanings.Mentions;
import org.soilcheck.intake.meanings.Needs;
import org.soilcheck.intake.meanings.Words;

/** Finds the tables whose headings are on top. A title between a table's rows starts a further table under the same headings. */
final class DownTables {
    /** Ours, like the next: they keep the search linear. */
    private static final int MOST_BLANK_ROWS = 1000;

    private static final int MOST_OTHER_ROWS = 12;

    /** The rows of values that are looked at to know a table. */
    private static final int GLANCE = 4;

    private final Scan scan;
    private final boolean known;
    private final List<Table> found = new ArrayList<>();

    /** Whether to find those with known headings, or those that only have the shape. */
    DownTables(Scan scan, boolean known) {
        this.scan = scan;
        this.known = known;
    }

    List<Table> find() {
        for (int row = 0; row < scan.grid.height(); row++) {
            List<Value> cells = scan.cells(row);
            int left = 0;
            int texts = 0;
            for (int i = 0; i < cells.size(); i++) {
                Value cell = cells.get(i);
                boolean labels = i + 1 < cells.size()
                        && Scan.isFigure(cells.get(i + 1))
                        && Scan.column(cells.get(i + 1)) <= Scan.end(cell) + 2;
                boolean unit = i > 0 && Scan.isFigure(cells.get(i - 1)) && Scan.isUnit(cell);
if (Scan.isFigure(cell) || labels || unit || isLonePair(cell) || cell.text().equals(":") || (cell.text().endsWith(":") && !known)) {
                    tryHeader(texts, row, left, Scan.column(cell) - 1);
                    left = Scan.end(cell) + 1;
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
private boolean isLonePair(Value cell) {
  int row = Grid.row(cell.spot());
  return cell.text().matches("(?s)[^(]*[:=] *[K≥]? ?\\d.*") && IntStream.rangeClosed(row + 1, row + 2 * GLANCE).noneMatch(below -> scan.at(below, Scan.column(cell)).isFigure());
}

private void tryHeader(int texts, int row, int left, int right) {
        List<Value> cells = texts == 0 ? List.of() : scan.cells(row, left, right);
        boolean exact = known && isExact(cells);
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
        List<Line> lines = whole.lines();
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
                take(whole.between(lines.get(start).index(), lines.get(i - 1).index()), lines.subList(start, i), exact);
                start = i;
            }
        }
        if (last < right) {
            tryHeader(scan.cells(row, last + 1, right).size(), row, last + 1, right);
        }
    }

    /** A template's headings, or nearly: an id and other fields of one type, with no further label under the first. */
    private boolean isExact(List<Value> cells) {
        return cells.size() > 1
                && cells.stream().noneMatch(Scan::endsLikeALabel)
                && RecordType.ALL.stream().anyMatch(type -> {
                    List<String> terms = cells.stream()
                            .flatMap(cell ->
                                    scan.meanings.exact(type, Heading.of(cell.text())).map(Meaning::term).stream())
                            .toList();
                    Cell under = scan.grid.at(Grid.row(cells.get(0).spot()) + 1, Scan.column(cells.get(0)));
                    return 3 * terms.size() >= 2 * cells.size()
                            && terms.contains("id")
                            && terms.stream().anyMatch(term -> Needs.isOwn(type, term) || terms.size() > 4)
                            && scan.meanings
                                    .exact(type, Heading.of(under.text()))
                                    .isEmpty();
                });
    }

    /** "Point 1" and "Point 2" are one heading. */
    private static String unnumbered(Line line) {
        return line.heading().name().replaceAll("\\d|\\b[IV]+$", "");
    }

    private static boolean isTin(Line line) {
        return Words.of(line.heading().text()).concepts().contains("container");
    }

    /** Before a blank column, labels that run down are a box of their own. */
    private int afterBox(int row, int left, int right) {
        List<Value> cells = scan.cells(row, left, right);
        int gap = IntStream.range(1, Math.min(GLANCE, cells.size() - 1))
                .filter(i -> Scan.column(cells.get(i)) > Scan.end(cells.get(i - 1)) + 1)
                .map(i -> Scan.column(cells.get(i)))
                .findFirst()
                .orElse(left);
        boolean box = gap > left
                && IntStream.rangeClosed(row + 1, row + 2 * GLANCE)
                                .filter(below -> startsAPair(scan.cells(below, left, gap - 2)))
                                .count()
                        > 1
                && cells.stream()
                                .filter(cell -> Scan.column(cell) >= gap && scan.isMeasure(cell))
                                .count()
                        > 1;
        return box ? gap : left;
    }

    /** And so are those past one, or figures that start while the headings still run. */
    private int beforeBox(int row, int left, int right) {
        List<Value> cells = scan.cells(row, left, right);
        for (int i = 1; i < cells.size(); i++) {
            int column = Scan.column(cells.get(i));
            boolean apart = column > Scan.end(cells.get(i - 1)) + 1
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
                .filter(below -> scan.cells(below, left, right).stream().anyMatch(Scan::isFigure))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private boolean startsAPair(List<Value> cells) {
        List<Value> said = cells.stream().filter(cell -> !Scan.isUnit(cell)).toList();
        return said.size() > 1
                && Scan.isFigure(said.get(1))
                && (Scan.endsLikeALabel(said.get(0)) || scan.isMeasure(said.get(0)));
    }

    private void take(HeaderRows header, List<Line> lines, boolean exact) {
        List<List<Value>> first = IntStream.rangeClosed(header.bottom() + 1, header.bottom() + 2 * GLANCE)
                .mapToObj(row -> scan.cells(row, header.left(), header.right()))
                .filter(cells -> cells.size() > 1 || cells.stream().anyMatch(Scan::isFigure))
                .limit(GLANCE)
                .toList();
        if (lines.size() < 2 || first.isEmpty() || !(exact || isTable(lines, first))) {
            return;
        }
        List<Value> headings = header.cells();
        Set<Integer> numeric =
                first.get(0).stream().filter(Scan::isFigure).map(Scan::column).collect(Collectors.toSet());
        List<String> again = headings.stream()
                .filter(cell -> Grid.row(cell.spot()) == header.top())
                .map(Value::text)
                .toList();
        headings.forEach(scan::takeAsHeading);
        List<Integer> rows = new ArrayList<>();

        int last = header.bottom();
        int others = 0;
        boolean afterPairs = false;
        for (int row = last + 1;
                row < scan.grid.height() && row - last <= MOST_BLANK_ROWS && others <= MOST_OTHER_ROWS;
                row++) {
            List<Value> cells = scan.cells(row, header.left(), header.right());
            if (cells.isEmpty()) {
                continue;
            }
            if (row == last + 1
                    && header.top() == header.bottom()
                    && cells.size() == again.size()
                    && cells.get(0).text().equals(again.get(0))
                    && cells.stream().map(Value::text).toList().equals(again)
                    && !startsAgain(row, rows, lines.get(0))) {
                cells.forEach(scan::takeAsHeading);
                last = row;
            } else if (fits(cells, numeric) || (exact && cells.equals(first.get(0)))
                    || (!afterPairs && !isPair(cells, header, row > last + 1) && (isValues(cells, numeric) || (exact && continuesATemplate(cells, lines, row == last + 1))))) {
                for (Value cell : cells) {
                    scan.account.claim(row, Scan.column(cell));
                }

                rows.add(row);
                last = row;
                others = 0;
            } else if (endsTheTable(cells, numeric)) {
                break;
            } else {
                add(lines, rows, sectionTop(header, rows));
                afterPairs |= cells.stream().anyMatch(Scan::isFigure) && cells.size() > 1;
                others++;
            }
        }
        add(lines, rows, sectionTop(header, rows));
    }

    /** A value under the table whose label stands left of it; or, after a gap, one word and its figure. */
private boolean isPair(List<Value> cells, HeaderRows header, boolean apart) {
    Value first = cells.get(0);
    List<Value> before = scan.cells(Grid.row(first.spot()), 0, header.left() - 1);
    boolean labelled = !before.isEmpty() && before.stream().noneMatch(Scan::isFigure) && !Scan.isNumbering(before.get(before.size() - 1));
    List<Value> said = cells.stream().filter(cell -> !Scan.isUnit(cell) && !cell.text().equals(":")).toList();
    return (labelled && (apart || said.size() == 1)) || (apart && said.size() == 2 && !Scan.isFigure(said.get(0)) && Scan.isFigure(said.get(1)) && !Words.is("cell.summary", first.text()));
}

/** Whether the row after a repeated header starts as the table did, and so starts another. */
    private boolean startsAgain(int header, List<Integer> rows, Line first) {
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

    private void add(List<Line> lines, List<Integer> rows, int top) {
        if (!rows.isEmpty()) {
            found.add(new Table(scan.grid, false, lines, List.copyOf(rows), top));
        }
        rows.clear();
    }

    private boolean isTable(List<Line> lines, List<List<Value>> first) {
        Set<Integer> numeric = first.stream()
                .flatMap(List::stream)
                .filter(Scan::isFigure)
                .map(Scan::column)
                .collect(Collectors.toSet());
        List<Line> headed = lines.stream()
                .filter(line -> !scan.grid.at(line.spot()).isBlank())
                .collect(Collectors.toMap(Line::spot, line -> line, (one, other) -> one, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        List<Line> ofFigures = headed.stream()
                .filter(line -> first.get(0).stream()
                        .anyMatch(cell -> Scan.column(cell) == line.index() && Scan.isFigure(cell)))
                .toList();
        if (!known) {
            return !hasLabel(first.get(0))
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
                        >= (hasLabel(first.get(0)) ? 4 : 2);
    }

    /** Lots and contracts have rows of words, and the items of a list stand alone in their column. */
    private boolean continuesATemplate(List<Value> cells, List<Line> lines, boolean adjoins) {
        Value first = cells.get(0);
        boolean named = Scan.column(first) == lines.get(0).index();
        boolean listed = lines.stream()
                .anyMatch(line -> line.index() == Scan.column(first)
                        && RecordType.ALL.stream()
                                .anyMatch(type -> scan.meanings
                                        .exact(type, line.heading())
                                        .flatMap(meaning -> Column.named(type, meaning.term()))
                                        .filter(column -> column.repeats() && !column.isNumeric())
                                        .isPresent()));
        boolean label = first.text().contains(":") || (Words.isWordy(first.text()) && scan.isMeasure(first));
boolean full = cells.size() > 3 && cells.stream().anyMatch(Scan::isFigure) && !label && (named || adjoins);
return listed || full || (named && cells.size() > 1
                        && !first.text().contains(":")
                        && (adjoins || first.text().matches("(?s).*\\d.*") || !scan.isKnown(first))
                        && !Words.is("cell.signature", first.text())
                        && !hasLabel(cells.subList(0, 2))
                        && cells.stream().filter(cell -> Words.isWordy(cell.text()) && scan.isMeasure(cell)).count() < 2); }

    /** Whether a row is led by a label, as the rows of a table that runs across are. */
    private boolean hasLabel(List<Value> cells) {
        for (int i = 0; i < cells.size() - 1; i++) {
            Value cell = cells.get(i);
            if (Scan.isFigure(cell) && !(i == 0 && Scan.isNumbering(cell))) {
                return false;
            }
            if (!Scan.isFigure(cell)
                    && (Scan.endsLikeALabel(cell)
                            || (Scan.isUnit(cell) && i > 0 && cell.text().length() > 1)
                            || (scan.isMeasure(cell)
                                    && Words.of(cell.text()).concepts().size()
                                                    + Words.of(cell.text())
                                                            .symbols()
                                                            .size()
                                            > 0
                                    && !Scan.isNumbering(cell)
                                    && (cell.text().contains(" ") || cell.text().length() > 3)))) {
                return true;
            }
        }
        return false;
    }

    /** Nearly every row: figures where the first row has them, and no words there. */
    private static boolean fits(List<Value> cells, Set<Integer> numeric) {
        int figures = 0;
        for (Value cell : cells) {
            if (numeric.contains(Scan.column(cell))) {
                if (!Scan.isFigure(cell)) {
                    return false;
                }
                figures++;
            }
        }
        return figures > 1 && 4 * figures >= 3 * numeric.size();
    }

    /** A further tin or point, a spare row, a row of means, or a test with a fault. */
    private boolean isValues(List<Value> cells, Set<Integer> numeric) {
        long figures = cells.stream().filter(Scan::isFigure).count();
        Value first = cells.get(0);
        if (cells.size() == 1) {
            return first.text().matches("[^\\s:]+")
                    ? (!numeric.contains(Scan.column(first)) || first.text().matches(".*[\\d#].*"))
                            && Mentions.degrees(first.text()).findAny().isEmpty()
                            && Scan.end(first) - Scan.column(first) < 2
                    : figures == 1
                            || (!numeric.contains(Scan.column(first))
                                    && !scan.grid
                                            .at(scan.grid.origin(Grid.row(first.spot()) - 1, Scan.column(first)))
                                            .isBlank()
                                    && numeric.stream().anyMatch(column -> column < Scan.column(first) - 1)
                                    && Scan.end(first) == Scan.column(first)
                                    && !first.text().contains(":"));
        }
        if (figures == 0) {
            return cells.stream()
                            .noneMatch(cell -> numeric.contains(Scan.column(cell))
                                    || cell.text().contains(":")
                                    || Words.is("cell.signature", cell.text()))
                    && !cells.stream().allMatch(scan::isKnown) && cells.stream().filter(scan::isMeasure).count() < 2;
        }
        if (Words.is("cell.summary", first.text())) {
            return true;
        }
        boolean mostlyWords = 2 * figures < numeric.size() || figures == 1;
        return !hasLabel(cells)
                && !(mostlyWords
                        && IntStream.range(1, cells.size())
                                .anyMatch(i -> Scan.isFigure(cells.get(i))
                                        && cells.get(i - 1).text().matches("\\D+ \\D+")))
                && cells.stream()
                                .filter(cell -> numeric.contains(Scan.column(cell)) && !Scan.isFigure(cell))
                                .count()
                        <= figures;
    }

    /** Other headings, or the signatures. */
    private boolean endsTheTable(List<Value> cells, Set<Integer> numeric) {
        return cells.stream()
                        .noneMatch(cell -> Scan.isFigure(cell) || cell.text().contains(":"))
                && cells.stream()
                                .filter(cell -> numeric.isEmpty() || numeric.contains(Scan.column(cell)) || scan.isMeasure(cell)).count() > 1;
    }
}
