package org.soilcheck.intake.internal.records;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;

/** A sheet that a layout maps cell by cell, as one record. Whatever else it holds, the layout has set aside. */
public record MappedSheet(Grid grid, RecordType type, List<Spot> spots, Answers answers) {
    /**
     * One cell of a field.
     *
     * @param item its place in the field's run of cells
     */
    public record Spot(int item, Vocabulary.Found field, int spot) {}

    /** Hands over the sheets' records, and returns their accounts. The mark is null where the file is to say. */
    public static List<Account> read(List<MappedSheet> sheets, @Nullable DecimalMark given, Intake intake) {
        List<DecimalMark> proved = sheets.stream()
                .flatMap(sheet -> sheet.spots.stream()
                        .filter(spot -> spot.field().column().isNumeric())
                        .map(spot -> sheet.value(spot).cell()))
                .filter(cell -> cell.kind() == Cell.Kind.TYPED)
                .flatMap(cell -> DecimalMark.provedBy(cell.text()).stream())
                .distinct()
                .toList();
        CellConverter values =
                new CellConverter(new Notation(given != null || proved.size() != 1 ? given : proved.get(0), false));
        return sheets.stream().map(sheet -> sheet.read(values, intake)).toList();
    }

    private CellValue value(Spot spot) {
        return CellValue.at(grid, grid.origin(Grid.row(spot.spot()), Grid.column(spot.spot())));
    }

    private Account read(CellConverter values, Intake intake) {
        Account account = new Account(grid);
        grid.filled().forEach(spot -> account.mark(spot, Fate.SET_ASIDE));
        RecordDraft draft = new RecordDraft(type, grid.place(0));
        int item = 0;
        for (Spot spot : spots) {
            if (spot.item() != item) {
                draft.nextSlot(true);
                item = spot.item();
            }
            CellValue value = value(spot);
            Column column = spot.field().column();
            Series series = new Series(Heading.of(column.name()), grid, spot.spot(), 1, Series.OWN, any -> value);
            series.meaning = new Meaning(
                    column.term(),
                    Unit.named(spot.field().unit())
                            .map(unit -> new WrittenUnit(unit, BigDecimal.ONE, false, false))
                            .orElse(null),
                    Set.of(),
                    Meaning.Match.GIVEN);
            DraftValue entry = value.isBlank() ? null : values.read(type, column, series, value, true);
            if (entry != null) {
                draft.put(column, entry);
                account.mark(value.spot(), Fate.READ);
            }
        }
        DraftCompletion.complete(draft, true);
        intake.record(
                DraftJson.write(draft, answers, field -> intake.answered(grid.place(), answers.wasSet(field, 1))));
        return account;
    }
}
