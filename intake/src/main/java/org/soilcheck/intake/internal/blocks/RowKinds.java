package org.soilcheck.intake.internal.blocks;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Words;

/** Tells the rows of a table from what else stands under its headings. */
final class RowKinds {
    private final SheetScan scan;
    private final List<TableLine> lines;
    private final int left;
    private final @Nullable RecordType template;

    /** The columns in which its first row has figures. */
    private final BitSet numeric = new BitSet();

    /** With the type of the template whose headings these are, if they are one's. */
    RowKinds(SheetScan scan, List<TableLine> lines, List<CellValue> firstRow, @Nullable RecordType template) {
        this.scan = scan;
        this.lines = lines;
        this.template = template;
        left = lines.get(0).index();
        firstRow.stream()
                .filter(SheetScan::isFigure)
                .mapToInt(SheetScan::column)
                .forEach(numeric::set);
    }

    /** The type whose template has these headings, or nearly: an id and other fields, with no further label under the first. */
    static Optional<RecordType> templateOf(SheetScan scan, List<CellValue> cells) {
        if (cells.size() < 2 || cells.stream().anyMatch(SheetScan::endsLikeALabel)) {
            return Optional.empty();
        }
        Cell under = scan.grid.at(Grid.row(cells.get(0).spot()) + 1, SheetScan.column(cells.get(0)));
        return RecordType.ALL.stream()
                .filter(type -> {
                    List<String> terms = cells.stream()
                            .flatMap(cell ->
                                    scan.meanings.exact(type, Heading.of(cell.text())).map(Meaning::term).stream())
                            .toList();
                    return 3 * terms.size() >= 2 * cells.size()
                            && terms.contains("id")
                            && terms.stream().anyMatch(term -> RequiredFields.isOwn(type, term) || terms.size() > 4)
                            && (cells.size() > 2
                                    || scan.meanings
                                            .exact(type, Heading.of(under.text()))
                                            .isEmpty());
                })
                .max(Comparator.comparingLong(type -> cells.stream()
                        .filter(cell -> scan.meanings
                                .exact(type, Heading.of(cell.text()))
                                .isPresent())
                        .count()));
    }

    /** A row that is not like the first. It adjoins if nothing stands between it and the row before. */
    boolean belongs(List<CellValue> cells, boolean adjoins) {
        List<CellValue> said = cells.stream()
                .filter(cell -> !SheetScan.isUnit(cell) && !cell.text().equals(":"))
                .toList();
        if (isLabelledOnTheLeft(cells.get(0)) && (!adjoins || said.size() == 1)) {
            return false;
        }
        boolean pair = !adjoins
                && said.size() == 2
                && !SheetScan.isFigure(said.get(0))
                && SheetScan.isFigure(said.get(1))
                && !Words.is("cell.summary", said.get(0).text());
        // A figure that stands alone after a gap is not a spare row's, unless it numbers one.
        boolean lone = !adjoins
                && said.size() == 1
                && SheetScan.isFigure(said.get(0))
                && !said.get(0).cell().isZeroOrError()
                && (cells.size() > 1
                        || SheetScan.column(said.get(0)) != left
                        || !said.get(0).cell().isPlainNumber());
        return (template != null && continuesATemplate(template, cells, adjoins))
                || (!pair && !lone && isValues(cells));
    }

    /** As a footer's value is, whose label stands outside the table's columns. */
    private boolean isLabelledOnTheLeft(CellValue first) {
        List<CellValue> before = scan.cells(Grid.row(first.spot()), 0, left - 1);
        return !before.isEmpty()
                && before.stream().noneMatch(SheetScan::isFigure)
                && !SheetScan.isNumbering(before.get(before.size() - 1));
    }

    /** Lots and contracts have rows of words, and the items of a list stand alone in their column. */
    private boolean continuesATemplate(RecordType type, List<CellValue> cells, boolean adjoins) {
        CellValue first = cells.get(0);
        boolean listed = lines.stream()
                .filter(line -> line.index() == SheetScan.column(first))
                .flatMap(
                        line -> scan
                                .meanings
                                .exact(type, line.heading())
                                .flatMap(meaning -> Column.named(type, meaning.term()))
                                .stream())
                .anyMatch(column -> column.repeats() && !column.isNumeric());
        if (listed || cells.size() == 1 || first.text().contains(":") || Words.is("cell.signature", first.text())) {
            return listed;
        }
        boolean named = SheetScan.column(first) == left;
        boolean test = type.isTest();
        boolean headings = scan.areHeadings(cells);
        if (!test) {
            return named && !headings;
        }
        boolean label = Words.isWordy(first.text())
                && scan.meanings
                        .of(type, Heading.of(first.text()), Meanings.Values.FIGURES)
                        .filter(meaning -> !meaning.is("id")
                                && !meaning.is(OtherTerms.SERIAL)
                                && !first.text().matches("\\D+\\d+"))
                        .isPresent();
        boolean full = cells.size() > 3 && cells.stream().anyMatch(SheetScan::isFigure);
        return !label && !headings && (full ? named || adjoins : named && adjoins);
    }

    /** Nearly every row: figures where the first row has them, and no words there. */
    boolean fits(List<CellValue> cells) {
        int figures = 0;
        for (CellValue cell : cells) {
            if (numeric.get(SheetScan.column(cell))) {
                if (!SheetScan.isFigure(cell)) {
                    return false;
                }
                figures++;
            }
        }
        return figures > 1 && 4 * figures >= 3 * numeric.cardinality();
    }

    /** A further tin or point, a spare row, a row of means, or a test with a fault. */
    private boolean isValues(List<CellValue> cells) {
        long figures = cells.stream().filter(SheetScan::isFigure).count();
        CellValue first = cells.get(0);
        if (cells.size() == 1) {
            return first.text().matches("[^\\s:]+")
                    ? (!numeric.get(SheetScan.column(first)) || first.text().matches(".*[\\d#].*"))
                            && ValuesInText.degrees(first.text()).findAny().isEmpty()
                            && SheetScan.end(first) - SheetScan.column(first) < 2
                    : figures == 1
                            || (!numeric.get(SheetScan.column(first))
                                    && !scan.grid
                                            .at(scan.grid.origin(Grid.row(first.spot()) - 1, SheetScan.column(first)))
                                            .isBlank()
                                    && numeric.stream().anyMatch(column -> column < SheetScan.column(first) - 1)
                                    && SheetScan.end(first) == SheetScan.column(first)
                                    && !first.text().contains(":"));
        }
        if (figures == 0) {
            return cells.stream()
                            .noneMatch(cell -> numeric.get(SheetScan.column(cell))
                                    || cell.text().contains(":")
                                    || Words.is("cell.signature", cell.text()))
                    && !cells.stream().allMatch(scan::isKnown)
                    && cells.stream().filter(scan::isMeasure).count() < 2;
        }
        if (Words.is("cell.summary", first.text())) {
            return true;
        }
        boolean mostlyWords = 2 * figures < numeric.cardinality() || figures == 1;
        return !scan.hasLabel(cells)
                && !(mostlyWords
                        && IntStream.range(1, cells.size())
                                .anyMatch(i -> SheetScan.isFigure(cells.get(i))
                                        && cells.get(i - 1).text().matches("\\D+ \\D+")))
                && cells.stream()
                                .filter(cell -> numeric.get(SheetScan.column(cell)) && !SheetScan.isFigure(cell))
                                .count()
                        <= figures;
    }

    /** Other headings, or the signatures. */
    boolean endsTheTable(List<CellValue> cells) {
        return cells.stream()
                        .noneMatch(
                                cell -> SheetScan.isFigure(cell) || cell.text().contains(":"))
                && cells.stream()
                                .filter(cell -> numeric.isEmpty()
                                        || numeric.get(SheetScan.column(cell))
                                        || scan.isMeasure(cell))
                                .count()
                        > 1;
    }
}
