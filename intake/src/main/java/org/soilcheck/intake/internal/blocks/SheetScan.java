package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Words;

/** A sheet while its blocks are being found: the cells that are left, and what each looks like. */
final class SheetScan {
    private static final Pattern LABEL_END = Pattern.compile("(?s).*[:=]");
    private static final Pattern NUMBERING =
            Pattern.compile("\\(?(?:\\d{1,2}(?:\\.\\d)?|[IVX]{1,4}|[A-Za-z])[.)]?|[-+*•]");

    final Account account;
    final Grid grid;
    final Meanings meanings;
    private final Legend legend;

    /** Headings that are also running text, such as one that states the required K. */
    final List<CellValue> notes = new ArrayList<>();

    SheetScan(Account account, Meanings meanings) {
        this.account = account;
        this.grid = account.grid();
        this.meanings = meanings;
        legend = new Legend(account, meanings);
    }

    Cell at(int row, int column) {
        return account.free(row, column);
    }

    /** A row's free cells between two columns, both included. */
    List<CellValue> cells(int row, int left, int right) {
        int last = Math.min(right, grid.width(row) - 1);
        int first = account.firstUntaken(row, Math.max(0, left));
        List<CellValue> cells = first > last ? List.of() : new ArrayList<>(last - first + 1);
        for (int column = first; column <= last; column++) {
            if (grid.holds(row, column) && !account.isTaken(row, column)) {
                CellValue cell = CellValue.at(grid, Grid.spot(row, column));
                if (!cell.isBlank()) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    List<CellValue> cells(int row) {
        return cells(row, 0, Grid.MOST_COLUMNS);
    }

    void takeAsHeading(CellValue cell) {
        account.mark(cell.spot(), Fate.FURNITURE);
        if (ValuesInText.isIn(cell.text())) {
            notes.add(cell);
        }
    }

    boolean isMeasure(CellValue cell) {
        return cell.cell().isText()
                && (legend.explain(cell.text()).isPresent()
                        || (!isUnit(cell) && meanings.isMeasure(Heading.of(cell.text()))));
    }

    /** Whether a row has no figure, and names several measures in words. */
    boolean areHeadings(List<CellValue> cells) {
        return cells.stream().noneMatch(SheetScan::isFigure)
                && cells.stream()
                                .filter(cell -> Words.isWordy(cell.text()) && isMeasure(cell))
                                .count()
                        > 1;
    }

    boolean isKnown(CellValue cell) {
        return cell.cell().isText() && !isUnit(cell) && meanings.isKnown(Heading.of(cell.text()));
    }

    static int column(CellValue cell) {
        return Grid.column(cell.spot());
    }

    /** Its last column. */
    static int end(CellValue cell) {
        return column(cell) + cell.grid().span(cell.spot()) - 1;
    }

    static boolean isFigure(CellValue cell) {
        return cell.isPlainNumber() || cell.cell().isFigure();
    }

    static boolean isUnit(CellValue cell) {
        return WrittenUnit.of(cell.text()).isPresent();
    }

    static boolean endsLikeALabel(CellValue cell) {
        return LABEL_END.matcher(cell.text()).matches();
    }

    static boolean isNumberedTitle(String text) {
        return text.matches("(?isu)(?:(?:part|phần|step|bước) )?(?:[IVX]+|[A-E]|\\d)[.): ].*");
    }

    static boolean isNumbering(CellValue cell) {
        return NUMBERING.matcher(cell.text()).matches();
    }

    /** A unit, a symbol or a formula. */
    static boolean isAside(CellValue cell) {
        return isUnit(cell)
                || !Words.isWordy(cell.text().split("=", 2)[0])
                || (cell.text().length() < 20
                        && Heading.isFormula(cell.text())
                        && !cell.text().matches("(?s)\\p{L}{2,} \\p{L}{2,}.*"));
    }

    /** The heading that some cells make, from left to right or from the top down. */
    Heading heading(List<CellValue> cells, String group, String section) {
        List<CellValue> own = cells.stream()
                .filter(cell -> !isAside(cell) && !isCaption(cell, cells.get(0)))
                .toList();
        List<CellValue> words = own.isEmpty()
                ? cells.stream()
                        .sorted(Comparator.comparing(cell -> WrittenUnit.of(cell.text())
                                .filter(unit -> !unit.mayBeSymbol())
                                .isPresent()))
                        .limit(1)
                        .toList()
                : own;
        Optional<String> explained =
                own.isEmpty() && !words.isEmpty() ? legend.explain(words.get(0).text()) : Optional.empty();
        if (explained.isPresent()) {
            return new Heading(
                    explained.get(),
                    group,
                    section,
                    cells.stream().map(CellValue::text).toList());
        }
        return new Heading(
                words.stream().map(CellValue::text).collect(Collectors.joining("\n")),
                group,
                section,
                cells.stream()
                        .filter(cell -> !words.contains(cell))
                        .map(CellValue::text)
                        .toList());
    }

    /** Whether a row is led by a label, as the rows of a table that runs across are. */
    boolean hasLabel(List<CellValue> cells) {
        for (int i = 0; i < cells.size() - 1; i++) {
            CellValue cell = cells.get(i);
            if (isFigure(cell)) {
                if (i > 0 || !isNumbering(cell)) {
                    return false;
                }
            } else if (endsLikeALabel(cell)
                    || (isUnit(cell) && i > 0 && cell.text().length() > 1)
                    || isLabel(cell)) {
                return true;
            }
        }
        return false;
    }

    /** A measure in words, as an id such as "K1" is not. */
    private boolean isLabel(CellValue cell) {
        if (isNumbering(cell) || (cell.text().length() <= 3 && !cell.text().contains(" ")) || !isMeasure(cell)) {
            return false;
        }
        Words words = Words.of(cell.text());
        return !words.concepts().isEmpty() || !words.symbols().isEmpty();
    }

    /** "Unit", beside the label of an across table's top row, heads the units under it and not that row. */
    private static boolean isCaption(CellValue cell, CellValue first) {
        return !isAside(first)
                && column(cell) > column(first)
                && Grid.row(cell.spot()) == Grid.row(first.spot())
                && Words.is("cell.caption", cell.text());
    }
}
