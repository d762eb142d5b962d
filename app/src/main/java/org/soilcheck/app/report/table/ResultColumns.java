package org.soilcheck.app.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Wording;

/** The columns of a table with a row for each record. Each quantity has one unit in its column, whatever the record's. */
public final class ResultColumns {
    private static final List<Derived> QUANTITIES = List.of(
            RelativeCompaction.DEGREE,
            PitCalculator.DRY_DENSITY,
            Moisture.CONTENT,
            CompactionCalculator.MAX_DRY_DENSITY,
            CompactionCalculator.OPTIMUM_MOISTURE,
            CompactionCalculator.CORRECTED_MAX_DRY_DENSITY,
            BulkGravityCalculator.BULK_GRAVITY,
            CalibratedSand.SAND_DENSITY,
            CompressionCalculator.STRENGTH,
            ShrinkageFactors.LIMIT,
            LotStatistics.TEST_COUNT,
            LotStatistics.MEAN,
            LotStatistics.LOWEST,
            LotStatistics.PWL,
            LotStatistics.PAY_FACTOR);

    private ResultColumns() {}

    public static List<TableCell> headers(Wording wording) {
        List<String> headers =
                new ArrayList<>(Stream.of("table.id", "table.type", "table.verdict", "table.lot", "table.superseded")
                        .map(wording::say)
                        .toList());
        for (Derived quantity : QUANTITIES) {
            headers.add(wording.say("table." + quantity.name())
                    + (quantity.siUnit() == Unit.NONE
                            ? ""
                            : " (" + quantity.siUnit().symbol() + ")"));
        }
        Stream.of("table.rules", "table.findings", "table.remedies", "table.source")
                .map(wording::say)
                .forEach(headers::add);
        return headers.stream().map(TableCell::of).toList();
    }

    public static List<TableCell> row(Result result, Wording wording) {
        List<TableCell> row = new ArrayList<>(32);
        row.add(TableCell.of(result.id()));
        row.add(TableCell.of(result.type() == null ? null : result.type().code()));
        row.add(TableCell.of(wording.say(result.verdict().label())));
        row.add(TableCell.of(result.lot()));
        row.add(TableCell.of(result.supersededBy()));
        Map<String, Quantity> derived = result.quantities();
        for (int i = 0; i < QUANTITIES.size(); i++) {
            Derived column = QUANTITIES.get(i);
            Quantity quantity = derived.get(column.name());
            row.add(quantity == null ? TableCell.EMPTY : TableCell.of(inUnitOf(column, quantity.amount())));
        }
        StringJoiner rules = new StringJoiner("; ");
        StringJoiner messages = new StringJoiner(" ");
        StringJoiner remedies = new StringJoiner(" ");
        for (Finding finding : result.raisedByRule()) {
            rules.add(finding.id() + " " + wording.say("table." + finding.outcome()));
            messages.add(wording.message(finding) + " [" + wording.placeOrClause(finding) + "]");
            remedies.add(wording.remedy(finding));
        }
        row.add(TableCell.of(rules.toString()));
        row.add(TableCell.of(messages.toString()));
        row.add(TableCell.of(remedies.toString()));
        row.add(TableCell.of(result.source().toString()));
        return row;
    }

    private static BigDecimal inUnitOf(Derived column, Amount amount) {
        return amount.unit() == column.siUnit()
                ? amount.value()
                : Decimals.round(amount.in(column.siUnit()), column.siPlaces());
    }
}
