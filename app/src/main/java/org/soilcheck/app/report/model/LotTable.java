package org.soilcheck.app.report.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.finding.Phrase;

/** The columns of figures in a lot's table of tests. One that no test has is left out. */
public record LotTable(List<LotTest> tests, List<Column> columns) {

    /** A heading, and each test's figure under it. */
    public record Column(Phrase heading, Function<LotTest, @Nullable Amount> figure) {}

    static LotTable of(List<LotTest> tests) {
        List<Column> all = List.of(
                new Column(Phrase.of("column.degree"), LotTest::degree),
                new Column(Phrase.of("field.minCompaction"), LotTest::limit),
                new Column(Phrase.of("quantity.dryDensity"), LotTest::judgedDryDensity),
                new Column(Phrase.of("field.minDryDensity"), LotTest::minDryDensity),
                new Column(Phrase.of("quantity.moistureDeviation"), LotTest::deviation));
        return new LotTable(
                tests,
                all.stream()
                        .filter(column ->
                                tests.stream().anyMatch(test -> column.figure().apply(test) != null))
                        .toList());
    }

    /** Whether to say whose each test is. */
    public boolean hasBothParties() {
        return tests.stream().anyMatch(test -> test.party() == Party.ENGINEER);
    }
}
