package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;

/** Tells the lab's own working by its formulas. */
final class Formulas {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:'([^']+)'!|([\\p{L}\\d_.]+)!)?(?<![\\w.])\\$?([A-Z]{1,2})\\$?([1-9]\\d{0,5})(?::\\$?([A-Z]{1,2})\\$?([1-9]\\d{0,5}))?(?![\\w(])");

    /** Ours, like the next: they bound the search. */
    private static final int DEEPEST = 12;

    private static final int MOST_CELLS = 2000;

    private final Map<String, Account> sheets = new HashMap<>();
    private int left;

    Formulas(List<Account> accounts) {
        accounts.forEach(account -> sheets.put(account.grid().name(), account));
    }

    static boolean hasReferences(Cell cell) {
        return !cell.formula().isEmpty()
                && REFERENCE
                        .matcher(QUOTED.matcher(cell.formula()).replaceAll(""))
                        .find();
    }

    /** Whether a cell is computed from cells that were read, and from no figure that was not. */
    boolean isDerived(CellValue value) {
        left = MOST_CELLS;
        return isDerived(value.grid(), value.cell(), 0);
    }

    private boolean isDerived(Grid grid, Cell cell, int depth) {
        if (depth > DEEPEST || !hasReferences(cell) || cell.formula().contains("[")) {
            return false;
        }
        return REFERENCE
                .matcher(QUOTED.matcher(cell.formula()).replaceAll(""))
                .results()
                .allMatch(range -> {
                    Account account = sheets.get(
                            range.group(1) != null ? range.group(1) : requireNonNullElse(range.group(2), grid.name()));
                    int from = Grid.spot(range.group(3), range.group(4));
                    int to = range.group(5) == null ? from : Grid.spot(range.group(5), range.group(6));
                    return account != null
                            && IntStream.rangeClosed(
                                            Grid.row(from),
                                            Math.min(
                                                    Grid.row(to), account.grid().height()))
                                    .allMatch(row -> IntStream.rangeClosed(
                                                    Grid.column(from),
                                                    Math.min(
                                                            Grid.column(to),
                                                            account.grid().width(row)))
                                            .allMatch(column ->
                                                    --left > 0 && isAccounted(account, Grid.spot(row, column), depth)));
                });
    }

    private boolean isAccounted(Account account, int spot, int depth) {
        Cell cell = account.grid().at(spot);
        return !cell.isFigure() || account.fate(spot) != Fate.UNREAD || isDerived(account.grid(), cell, depth + 1);
    }
}
