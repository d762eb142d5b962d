package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Meanings;

/**
 * The second stage: a sheet as tables, pairs and notes. Every filled cell is in one of them, or is a heading.
 *
 * @param tables from the top of the sheet down
 * @param notes texts that label nothing: letterhead, titles, remarks and signatures
 */
public record Blocks(Account account, List<Table> tables, List<LabelValuePair> pairs, List<CellValue> notes) {
    public static Blocks of(Grid grid, Meanings meanings) {
        SheetScan scan = new SheetScan(new Account(grid), meanings);
        List<Table> tables = new ArrayList<>();
        // Shape alone misleads, so tables whose headings are known get their cells first.
        for (boolean known : List.of(true, false)) {
            tables.addAll(new DownTables(scan, known).find());
            tables.addAll(new AcrossTables(scan, known).find());
        }
        tables.sort(Comparator.comparingInt(Table::top).thenComparingInt(Table::left));
        LabelValuePairs rest = new LabelValuePairs(scan);
        rest.find();
        return new Blocks(
                scan.account,
                tables,
                rest.pairs,
                Stream.concat(scan.notes.stream(), rest.notes.stream()).toList());
    }

    public Grid grid() {
        return account.grid();
    }
}
