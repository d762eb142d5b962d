package org.soilcheck.intake.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.soilcheck.intake.account.Fate;
import org.soilcheck.intake.cells.Cell;
import org.soilcheck.intake.cells.Grid;
import org.soilcheck.intake.meanings.Heading;
import org.soilcheck.intake.meanings.Words;

/** Finds the labels and their values among the cells that no table has. What is left are notes. */
final class Pairs {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}");

    final List<Pair> pairs = new ArrayList<>();
    final List<Value> notes = new ArrayList<>();
    private final Scan scan;

    /** The title over each column, while its box lasts. */
    private final Map<Integer, String> titles = new HashMap<>();

    Pairs(Scan scan) {
        this.scan = scan;
    }

    void find() {
        for (int row = 0; row < scan.grid.height(); row++) {
            int at = row;
            titles.keySet()
                    .removeIf(column -> scan.cells(at, column, column + 1).isEmpty());
            List<Value> cells = scan.cells(row);
            for (int i = 0; i < cells.size(); ) {
                i = take(cells, i);
            }
        }
    }

    /** Takes what starts at one of a row's cells, and returns the place of the next. */
    private int take(List<Value> cells, int from) {
        Value cell = cells.get(from);
        if (Scan.isFigure(afterColon(cell)) && !Scan.isFigure(cell)) {
            pairs.add(Pair.unlabelled(afterColon(cell)));
            return from + 1;
        }
        if (Scan.isFigure(cell) || DATE.matcher(cell.text()).matches()) {
            boolean numbering = Scan.isNumbering(cell)
                    && from + 1 < cells.size()
                    && !Scan.isFigure(cells.get(from + 1))
                    && !Scan.isUnit(cells.get(from + 1));
            if (numbering || !Scan.isFigure(cell)) {
                scan.account.mark(cell.spot(), Fate.FURNITURE);
            } else {
                pairs.add(Pair.unlabelled(cell));
            }
            return from + 1;
        }
        int next = afterLabel(cells, from);
        if (next == from + 1
                && next + 1 < cells.size()
                && isTranslation(
                        cell, cells.get(next), cells.get(Math.min(afterLabel(cells, next), cells.size() - 1)))) {
            next = Math.min(afterLabel(cells, next), cells.size() - 1);
        }
        Value value = next < cells.size() ? cells.get(next) : null;
        boolean whole = RunningText.isPair(cell.text())
                && (value == null
                        || !Scan.isFigure(value)
                        || cell.text().matches("(?s).*[:=].*\\d.*")
                        || !scan.isMeasure(cell));
        // A symbol that stands well apart, or after words that are no label, is a label itself.
        whole |= value != null
                && next > from + 1
                && !Scan.isUnit(cells.get(from + 1))
                && scan.isMeasure(cells.get(from + 1))
                && !scan.isMeasure(cell);
        if (value != null
                && !whole
                && !(Scan.isNumbering(cell) && !Scan.isFigure(value))
                && labels(cells, from, next)) {
            return pair(cells, from, next);
        }
        int below = Grid.row(cell.spot()) + scan.grid.depth(cell.spot());
        if (!whole
                && Scan.end(cell) - Scan.column(cell) < 3
                && standsAlone(below, Scan.column(cell))
                && scan.isMeasure(cell)) {
            add(List.of(cell), Value.at(scan.grid, Grid.spot(below, Scan.column(cell))));
            return from + 1;
        }
        scan.account.claim(Grid.row(cell.spot()), Scan.column(cell));
        notes.add(cell);
        pairs.addAll(RunningText.pairs(cell, section(cell), scan.meanings));
        if ((!whole || Scan.isNumberedTitle(cell.text())) && !Scan.isAside(cell)) {
            titles.put(Scan.column(cell), cell.text());
        }
        return from + 1;
    }

    /** Whether a label goes on in the next cell, as in a second language. */
    private static boolean isTranslation(Value label, Value next, Value value) {
        boolean words = Scan.column(next) == Scan.end(label) + 1
                && Words.isWordy(next.text())
                && !next.cell().isFigure()
                && !label.text().contains(":")
                && !Scan.isNumbering(label);
        Set<String> concepts = Words.of(label.text()).concepts();
        return words
                && ((!concepts.isEmpty()
                                && concepts.equals(Words.of(next.text()).concepts()))
                        || (Scan.isFigure(value)
                                && !next.text().contains(":")
                                && !Collections.disjoint(
                                        concepts, Words.of(next.text()).concepts())));
    }

    /** A figure under its label, with no label of its own beside it. */
    private boolean standsAlone(int row, int column) {
        return scan.at(row, column).isFigure()
                && scan.cells(row, 0, column - 1).stream().allMatch(Scan::isFigure)
                && scan.cells(row, column + 1, column + 1).stream()
                        .allMatch(other -> Scan.isFigure(other) || Scan.isUnit(other));
    }

    /** Skips the label's symbol, unit and colon, which only a figure may follow. */
    private static int afterLabel(List<Value> cells, int from) {
        int next = from + 1;
        while (next < cells.size()
                && !Scan.isFigure(cells.get(next))
                && Scan.isAside(cells.get(next))
                && !cells.get(next).text().matches("(?s):.*\\S.*|\\d{4}-.*")
                && !(cells.get(next).text().endsWith(":")
                        && cells.get(next).text().length() > 3)) {
            next++;
        }
        boolean figure = next < cells.size() && Scan.isFigure(cells.get(next));
        boolean namesText = cells.get(from).text().endsWith(":")
                && next == from + 2
                && cells.get(from + 1).text().matches(".*\\d.*[^=]")
                && !Scan.isUnit(cells.get(from + 1));
        return figure && !namesText
                ? next
                : from + 1 < cells.size() && cells.get(from + 1).text().matches("[:=]") ? from + 2 : from + 1;
    }

    private boolean labels(List<Value> cells, int from, int next) {
        Value label = cells.get(from);
        Value value = cells.get(next);
        if (Scan.isFigure(value) || value.text().startsWith(":")) {
            return true;
        }
        int after = afterLabel(cells, next);
        boolean labelToo = Scan.endsLikeALabel(value)
                || (!Scan.endsLikeALabel(label)
                        && !scan.isKnown(label)
                        && after < cells.size()
                        && Scan.isFigure(cells.get(after)))
                || (RunningText.isPair(value.text())
                        && scan.meanings.isKnown(Heading.of(value.text().split("[:=]", 2)[0])))
                || (after < cells.size() && Scan.isFigure(cells.get(after)) && scan.isMeasure(value))
                || Words.is("cell.signature", value.text())
                || (Scan.isNumberedTitle(label.text()) && Scan.isNumberedTitle(value.text()))
                || (scan.isMeasure(label)
                        && scan.isMeasure(value)
                        && !value.text().matches("(?s).*\\d.*")
                        && Words.isWordy(value.text()))
                || (Scan.isUnit(value) && value.text().length() > 1);
        boolean colon = Scan.endsLikeALabel(label) || next > from + 1;
        boolean adjoins = Scan.column(value) <= Scan.end(label) + (colon ? 6 : 2);
        return !labelToo
                && adjoins
                && (colon
                        || (scan.isKnown(label) && !Words.is("cell.signature", label.text()))
                        || (Words.isWordy(label.text())
                                && label.text().length() < 40
                                && value.text().matches("\\S*\\d\\S*")));
    }

    private int pair(List<Value> cells, int from, int next) {
        Value value = cells.get(next);
        List<Value> label = new ArrayList<>(cells.subList(from, next));
        int end = next + 1;
        if (Scan.isFigure(value)
                && end < cells.size()
                && Scan.isUnit(cells.get(end))
                && (end + 1 == cells.size()
                        || !Scan.isFigure(cells.get(end + 1))
                        || Scan.column(cells.get(end + 1)) > Scan.end(cells.get(end)) + 1)) {
            label.add(cells.get(end++));
        }
        add(label, afterColon(value));
        return end;
    }

    private static Value afterColon(Value value) {
        return value.text().startsWith(":")
                ? new Value(value.grid(), value.spot(), Cell.typed(value.text().substring(1)))
                : value;
    }

    private void add(List<Value> label, Value value) {
        label.forEach(scan::takeAsHeading);
        scan.account.claim(Grid.row(value.spot()), Scan.column(value));
        Value first = label.get(0);
        if (value.isBlank()) {
            scan.account.mark(value.spot(), Fate.FURNITURE);
            return;
        }
        pairs.add(new Pair(
                scan.heading(
                        label.stream()
                                .filter(cell -> !cell.text().matches("[:=]"))
                                .toList(),
                        qualified(first),
                        section(first)),
                first.spot(),
                value,
                false));
        if (!Scan.isFigure(value)) {
            pairs.addAll(RunningText.measures(value, value.text(), scan.meanings));
        }
    }

    /** "After correction" is said of the label before it in its row. */
    private String qualified(Value label) {
        Set<String> concepts = Words.of(label.text()).concepts();
        Pair before = pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
        return before != null
                        && Grid.row(before.spot()) == Grid.row(label.spot())
                        && concepts.contains("corrected")
                        && Set.of("corrected", "after").containsAll(concepts)
                ? before.heading().text()
                : "";
    }

    private String section(Value label) {
        return titles.getOrDefault(Scan.column(label), titles.getOrDefault(Scan.column(label) - 1, ""));
    }
}
