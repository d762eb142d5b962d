package org.soilcheck.app.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.ResultLine;
import org.soilcheck.app.report.model.TestFigures;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Particulars;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;

/** The rows of the workbook's registers: one of the field tests, and one of the lots. */
record Registers(Run run, Wording wording) {
    /** A heading, and its column's width in letters. */
    record Heading(String text, int width) {}

    List<Heading> testHeadings() {
        return List.of(
                heading("field.id", 10),
                heading("record.date", 11),
                heading("field.lot", 8),
                heading("field.chainage", 11),
                heading("record.across", 9),
                heading("field.layer", 17),
                heading("field.type", 13),
                heading("record.dry-density", Unit.G_CM3),
                heading("record.reference", Unit.G_CM3),
                heading("field.moisture", Unit.PERCENT),
                heading("field.requiredCompaction", Unit.PERCENT),
                heading("column.degree", Unit.PERCENT),
                heading("column.verdict", 14),
                heading("field.remarks", 22));
    }

    List<TableCell> test(Result result) {
        TestFigures figures = TestFigures.of(result);
        LotTest test = LotTest.of(result);
        String layer = figures.layer();
        if (layer == null && run.record(result.lot()).orElse(null) instanceof Lot lot) {
            layer = lot.layer();
        }
        return List.of(
                TableCell.of(result.name()),
                TableCell.ofDate(figures.date()),
                TableCell.of(result.lot()),
                TableCell.of(figures.chainage()),
                TableCell.of(figures.across()),
                TableCell.of(layer),
                TableCell.of(wording.say(result.typeLabel())),
                TableCell.of(figures.dryDensity(), Unit.G_CM3, 3),
                TableCell.of(figures.referenceDensity(), Unit.G_CM3, 3),
                percent(figures.moisture()),
                percent(test.limit()),
                percent(test.degree()),
                TableCell.of(wording.say(result.verdictLabel())),
                remarks(figures.remarks(test, wording), result));
    }

    List<Heading> lotHeadings() {
        return List.of(
                heading("field.lot", 12),
                heading("field.layer", 17),
                heading("field.chainage", 24),
                heading("field.recordNumber", 13),
                heading("field.acceptanceDate", 12),
                heading("quantity.requiredTests", 10),
                heading("quantity.testCount", 10),
                heading("field.requiredCompaction", Unit.PERCENT),
                heading("quantity.lowestCompaction", Unit.PERCENT),
                heading("quantity.meanCompaction", Unit.PERCENT),
                heading("quantity.payFactor", Unit.PERCENT),
                heading("column.verdict", 14),
                heading("field.remarks", 22));
    }

    List<TableCell> lot(Result result) {
        Lot lot = result.worked() == null ? null : (Lot) result.worked().record();
        Particulars particulars = lot == null ? Particulars.NONE : lot.particulars();
        Terms terms = result.detail() instanceof Detail.OfLot detail ? detail.terms() : null;
        return List.of(
                TableCell.of(result.name()),
                TableCell.of(lot == null ? null : lot.layer()),
                TableCell.of(lot == null ? null : ResultLine.stretch(lot)),
                TableCell.of(particulars.recordNumber()),
                TableCell.ofDate(particulars.acceptanceDate()),
                TableCell.of(result.amount(LotStatistics.REQUIRED_TESTS), Unit.NONE, 0),
                TableCell.of(result.amount(LotStatistics.TEST_COUNT), Unit.NONE, 0),
                percent(terms == null ? null : terms.minCompaction()),
                percent(result.amount(LotStatistics.LOWEST)),
                percent(result.amount(LotStatistics.MEAN)),
                percent(result.amount(LotStatistics.PAY_FACTOR)),
                TableCell.of(wording.say(result.verdictLabel())),
                remarks("", result));
    }

    /** With the titles of what keeps it from being accepted. */
    private TableCell remarks(String first, Result result) {
        return TableCell.of(Stream.concat(
                        Stream.of(first),
                        result.findings().stream()
                                .filter(finding -> finding.outcome().decides() && result.supersededBy() == null)
                                .map(finding -> finding.rule().title().in(wording.language())))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; ")));
    }

    private static TableCell percent(@Nullable Amount amount) {
        return TableCell.of(amount, Unit.PERCENT, 1);
    }

    private Heading heading(String key, int width) {
        return new Heading(wording.say(key), width);
    }

    private Heading heading(String key, Unit unit) {
        return new Heading(wording.say(key) + " (" + wording.unit(unit) + ")", 8);
    }
}
