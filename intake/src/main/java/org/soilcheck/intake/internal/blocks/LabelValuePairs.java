package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Words;

/** Finds the labels and their values among the cells that no table has. What is left are notes. */
final class LabelValuePairs {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}");

    final List<LabelValuePair> pairs = new ArrayList<>();
    final List<CellValue> notes = new ArrayList<>();
    private final SheetScan scan;

    /** The title over each column, while its box lasts. */
    private final Map<Integer, String> titles = new HashMap<>();

    LabelValuePairs(SheetScan scan) {
        this.scan = scan;
    }

    void find() {
        for (int row = 0; row < scan.grid.height(); row++) {
            int at = row;
            titles.keySet()
                    .removeIf(column -> scan.cells(at, column, column + 1).isEmpty());
            List<CellValue> cells = scan.cells(row);
            for (int i = 0; i < cells.size(); ) {
                i = take(cells, i);
            }
        }
    }

    /** Takes what starts at one of a row's cells, and returns the place of the next. */
    private int take(List<CellValue> cells, int from) {
        CellValue cell = cells.get(from);
        if (SheetScan.isFigure(afterColon(cell)) && !SheetScan.isFigure(cell)) {
            pairs.add(LabelValuePair.unlabelled(afterColon(cell)));
            return from + 1;
        }
        if (SheetScan.isFigure(cell) || DATE.matcher(cell.text()).matches()) {
            boolean numbering = SheetScan.isNumbering(cell)
                    && from + 1 < cells.size()
                    && !SheetScan.isFigure(cells.get(from + 1))
                    && !SheetScan.isUnit(cells.get(from + 1));
            if (numbering || !SheetScan.isFigure(cell)) {
                scan.account.mark(cell.spot(), Fate.FURNITURE);
            } else {
                pairs.add(LabelValuePair.unlabelled(cell));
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
        CellValue value = next < cells.size() ? cells.get(next) : null;
        boolean whole = RunningText.isPair(cell.text())
                && (value == null
                        || !SheetScan.isFigure(value)
                        || cell.text().matches("(?s).*[:=].*\\d.*")
                        || !scan.isMeasure(cell));
        // A symbol that stands well apart, or after words that are no label, is a label itself.
        whole |= value != null
                && next > from + 1
                && !SheetScan.isUnit(cells.get(from + 1))
                && scan.isMeasure(cells.get(from + 1))
                && !scan.isMeasure(cell);
        if (value != null
                && !whole
                && !(SheetScan.isNumbering(cell) && !SheetScan.isFigure(value))
                && labels(cells, from, next)) {
            return pair(cells, from, next);
        }
        int below = Grid.row(cell.spot()) + scan.grid.depth(cell.spot());
        if (!whole
                && SheetScan.end(cell) - SheetScan.column(cell) < 3
                && standsAlone(below, SheetScan.column(cell))
                && scan.isMeasure(cell)) {
            add(List.of(cell), CellValue.at(scan.grid, Grid.spot(below, SheetScan.column(cell))));
            return from + 1;
        }
        scan.account.claim(Grid.row(cell.spot()), SheetScan.column(cell));
        notes.add(cell);
        pairs.addAll(RunningText.pairs(cell, section(cell), scan.meanings));
        if ((!whole || SheetScan.isNumberedTitle(cell.text())) && !SheetScan.isAside(cell)) {
            titles.put(SheetScan.column(cell), cell.text());
        }
        return from + 1;
    }

    /** Whether a label goes on in the next cell, as in a second language. */
    private static boolean isTranslation(CellValue label, CellValue next, CellValue value) {
        boolean words = SheetScan.column(next) == SheetScan.end(label) + 1
                && Words.isWordy(next.text())
                && !next.cell().isFigure()
                && !label.text().contains(":")
                && !SheetScan.isNumbering(label);
        Set<String> concepts = Words.of(label.text()).concepts();
        return words
                && ((!concepts.isEmpty()
                                && concepts.equals(Words.of(next.text()).concepts()))
                        || (SheetScan.isFigure(value)
                                && !next.text().contains(":")
                                && !Collections.disjoint(
                                        concepts, Words.of(next.text()).concepts())));
    }

    /** A figure under its label, with no label of its own beside it. */
    private boolean standsAlone(int row, int column) {
        return scan.at(row, column).isFigure()
                && scan.cells(row, 0, column - 1).stream().allMatch(SheetScan::isFigure)
                && scan.cells(row, column + 1, column + 1).stream()
                        .allMatch(other -> SheetScan.isFigure(other) || SheetScan.isUnit(other));
    }

    /** Skips the label's symbol, unit and colon, which only a figure may follow. */
    private int afterLabel(List<CellValue> cells, int from) {
        int next = from + 1;
        // What is no measure has no symbol, so L7 is the lot.
        if (next < cells.size()
                && cells.get(next).text().matches("\\p{L}+\\d+")
                && scan.isKnown(cells.get(from))
                && !scan.isMeasure(cells.get(from))) {
            return next;
        }
        while (next < cells.size()
                && !SheetScan.isFigure(cells.get(next))
                && SheetScan.isAside(cells.get(next))
                && !cells.get(next).text().matches("(?s):.*\\S.*|\\d{4}-.*")
                && !(cells.get(next).text().endsWith(":")
                        && cells.get(next).text().length() > 3)) {
            next++;
        }
        boolean figure = next < cells.size() && SheetScan.isFigure(cells.get(next));
        boolean namesText = cells.get(from).text().endsWith(":")
                && next == from + 2
                && cells.get(from + 1).text().matches(".*\\d.*[^=]")
                && !SheetScan.isUnit(cells.get(from + 1));
        return figure && !namesText
                ? next
                : from + 1 < cells.size() && cells.get(from + 1).text().matches("[:=]") ? from + 2 : from + 1;
    }

    private boolean labels(List<CellValue> cells, int from, int next) {
        CellValue label = cells.get(from);
        CellValue value = cells.get(next);
        if (SheetScan.isFigure(value) || value.text().startsWith(":")) {
            return true;
        }
        int after = afterLabel(cells, next);
        boolean labelToo = SheetScan.endsLikeALabel(value)
                || (!SheetScan.endsLikeALabel(label)
                        && !scan.isKnown(label)
                        && after < cells.size()
                        && SheetScan.isFigure(cells.get(after)))
                || (RunningText.isPair(value.text())
                        && scan.meanings.isKnown(Heading.of(value.text().split("[:=]", 2)[0])))
                || (after < cells.size() && SheetScan.isFigure(cells.get(after)) && scan.isMeasure(value))
                || Words.is("cell.signature", value.text())
                || (SheetScan.isNumberedTitle(label.text()) && SheetScan.isNumberedTitle(value.text()))
                || (scan.isMeasure(label)
                        && scan.isMeasure(value)
                        && !value.text().matches("(?s).*\\d.*")
                        && Words.isWordy(value.text()))
                || (SheetScan.isUnit(value) && value.text().length() > 1);
        boolean colon = SheetScan.endsLikeALabel(label) || next > from + 1;
        boolean adjoins = SheetScan.column(value) <= SheetScan.end(label) + (colon ? 6 : 2);
        return !labelToo
                && adjoins
                && (colon
                        || (scan.isKnown(label) && !Words.is("cell.signature", label.text()))
                        || (Words.isWordy(label.text())
                                && label.text().length() < 40
                                && value.text().matches("\\S*\\d\\S*")));
    }

    private int pair(List<CellValue> cells, int from, int next) {
        CellValue value = cells.get(next);
        List<CellValue> label = new ArrayList<>(cells.subList(from, next));
        int end = next + 1;
        if (SheetScan.isFigure(value)
                && end < cells.size()
                && SheetScan.isUnit(cells.get(end))
                && (end + 1 == cells.size()
                        || !SheetScan.isFigure(cells.get(end + 1))
                        || SheetScan.column(cells.get(end + 1)) > SheetScan.end(cells.get(end)) + 1)) {
            label.add(cells.get(end++));
        }
        add(label, afterColon(value));
        return end;
    }

    private static CellValue afterColon(CellValue value) {
        return value.text().startsWith(":")
                ? new CellValue(
                        value.grid(), value.spot(), Cell.typed(value.text().substring(1)))
                : value;
    }

    private void add(List<CellValue> label, CellValue value) {
        label.forEach(scan::takeAsHeading);
        scan.account.claim(Grid.row(value.spot()), SheetScan.column(value));
        CellValue first = label.get(0);
        if (value.isBlank()) {
            scan.account.mark(value.spot(), Fate.FURNITURE);
            return;
        }
        pairs.add(new LabelValuePair(
                scan.heading(
                        label.stream()
                                .filter(cell -> !cell.text().matches("[:=]"))
                                .toList(),
                        qualified(first),
                        section(first)),
                first.spot(),
                value,
                false));
        if (!SheetScan.isFigure(value)) {
            pairs.addAll(RunningText.measures(value, value.text(), scan.meanings));
        }
    }

    /** "After correction" is said of the label before it in its row. */
    private String qualified(CellValue label) {
        Set<String> concepts = Words.of(label.text()).concepts();
        LabelValuePair before = pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
        return before != null
                        && Grid.row(before.spot()) == Grid.row(label.spot())
                        && concepts.contains("corrected")
                        && Set.of("corrected", "after").containsAll(concepts)
                ? before.heading().text()
                : "";
    }

    private String section(CellValue label) {
        return titles.getOrDefault(SheetScan.column(label), titles.getOrDefault(SheetScan.column(label) - 1, ""));
    }
}
