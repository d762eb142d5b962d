package org.soilcheck.app.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.TestFigures;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** The table of a lot's tests on its acceptance record. */
record TestsTable(
        List<LotTest> tests,
        Map<String, Result> results,
        @Nullable Terms terms,
        Wording wording) {
    private record Line(LotTest test, TestFigures figures) {}

    static Block.Tone tone(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED, CONFORMING -> Block.Tone.USUAL;
            case INCOMPLETE -> Block.Tone.DOUBTFUL;
            case REJECTED, NONCONFORMING, UNREADABLE -> Block.Tone.POOR;
        };
    }

    Block.Table table() {
        List<Line> lines = tests.stream()
                .map(test -> new Line(
                        test,
                        results.containsKey(test.id())
                                ? TestFigures.of(requireNonNull(results.get(test.id())))
                                : TestFigures.UNKNOWN))
                .toList();
        Map<Block.Column, Function<Line, @Nullable String>> columns = new LinkedHashMap<>();
        columns.put(words("field.id", 10), line -> line.test().id());
        columns.put(
                words("record.date", 11),
                line -> line.figures().date() == null
                        ? null
                        : wording.date(line.figures().date()));
        columns.put(words("field.chainage", 13), line -> line.figures().chainage());
        columns.put(words("record.across", 9), line -> line.figures().across());
        columns.put(words("field.layer", 8), line -> line.figures().layer());
        if (tests.stream()
                        .map(test -> results.get(test.id()))
                        .filter(Objects::nonNull)
                        .map(Result::type)
                        .distinct()
                        .count()
                > 1) {
            columns.put(
                    words("field.method", 12),
                    line -> Optional.ofNullable(results.get(line.test().id()))
                            .map(result -> wording.say(result.typeLabel()))
                            .orElse(null));
        }
        figures(columns, lines, "record.dry-density", line -> line.figures().dryDensity());
        figures(columns, lines, "record.reference", line -> line.figures().referenceDensity());
        figures(columns, lines, "field.moisture", line -> line.figures().moisture());
        figures(columns, lines, "column.degree", line -> line.test().degree());
        figures(
                columns,
                lines,
                "field.requiredCompaction",
                line -> terms != null && Objects.equals(line.test().limit(), terms.minCompaction())
                        ? null
                        : line.test().limit());
        figures(
                columns,
                lines,
                "field.requiredDryDensity",
                line -> terms != null && Objects.equals(line.test().minDryDensity(), terms.minDryDensity())
                        ? null
                        : line.test().minDryDensity());
        columns.put(
                words("column.verdict", 16),
                line -> wording.say(line.test().verdict().label()));
        columns.put(words("field.remarks", 19), line -> line.figures().remarks(line.test(), wording));
        return new Block.Table(
                        List.copyOf(columns.keySet()),
                        lines.stream()
                                .map(line -> new Block.Row(
                                        columns.values().stream()
                                                .map(cell -> requireNonNullElse(cell.apply(line), ""))
                                                .toList(),
                                        line.test().counts() ? tone(line.test().verdict()) : Block.Tone.SUPERSEDED))
                                .toList())
                .withoutEmptyColumns();
    }

    private Block.Column words(String key, int width) {
        return new Block.Column(wording.say(key), width, false);
    }

    /** The unit stands in the heading, unless the tests have several. */
    private void figures(
            Map<Block.Column, Function<Line, @Nullable String>> columns,
            List<Line> lines,
            String key,
            Function<Line, @Nullable Amount> figure) {
        Function<Line, Optional<Reading>> reading = line ->
                Optional.ofNullable(figure.apply(line)).map(amount -> Reading.of(wording.say(key), amount, wording));
        List<String> headings = lines.stream()
                .flatMap(line -> reading.apply(line).stream())
                .map(Reading::heading)
                .distinct()
                .toList();
        boolean oneUnit = headings.size() == 1;
        columns.put(
                new Block.Column(oneUnit ? headings.get(0) : wording.say(key), oneUnit ? 8 : 12, true),
                line -> reading.apply(line)
                        .map(oneUnit ? Reading::value : Reading::shown)
                        .orElse(null));
    }
}
