package org.soilcheck.intake.records;

import java.util.ArrayList;
import java.util.List;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.blocks.Line;
import org.soilcheck.intake.blocks.Table;
import org.soilcheck.intake.blocks.Value;
import org.soilcheck.intake.meanings.Column;
import org.soilcheck.intake.meanings.Meanings;
import org.soilcheck.intake.meanings.OtherTerms;

/** Gives series their meanings in a type of record, under the checker's answers for one sheet. */
record Interpreter(Meanings meanings, Answers answers) {
    /** A table all of whose headings are exact is a template's, and is read to the letter. */
    boolean isPlain(RecordType type, Table table) {
        return table.lines().stream()
                .allMatch(line -> meanings.exact(type, line.heading()).isPresent()
                        ? answers.meanings().keySet().stream().noneMatch(line.heading()::isCalled)
                                && !hasTwin(table, line)
                        : table.values(line).findAny().isEmpty());
    }

    List<Series> read(RecordType type, Table table) {
        boolean plain = isPlain(type, table);
        List<Series> all = new ArrayList<>();
        for (Line line : table.lines()) {
            Series series = Series.of(table, line);
            if (plain) {
                series.meaning = meanings.exact(type, line.heading()).orElse(null);
                series.setAside = answers.ignores(line.heading());
            } else {
                interpret(type, series);
            }
            all.add(series);
        }
        all.stream().filter(series -> series.setAside).forEach(series -> series.meaning = null);
        return all;
    }

    /** A copy of a series, with its meaning in a type. */
    Series read(RecordType type, Series series) {
        Series copy = series.over(series.size, series.rank, series::at);
        interpret(type, copy);
        return copy;
    }

    private void interpret(RecordType type, Series series) {
        series.setAside = answers.ignores(series.heading);
        series.meaning = series.setAside
                ? null
                : meanings.of(type, series.heading, series.kind()).orElse(null);
        if (series.setAside || series.isGiven()) {
            return;
        }
        if (series.meaning != null
                && series.meaning.isReading()
                && !OtherTerms.isOne(series.term())
                && Column.named(type, series.term()).isEmpty()) {
            // It is understood, and this type has no use for it.
            series.becomes(OtherTerms.HARMLESS);
        }
        List<Value> words = series.first().stream()
                .filter(value -> !value.cell().isZeroOrError())
                .toList();
        if (!words.isEmpty()
                && !series.is("remarks")
                && words.stream()
                        .allMatch(value -> CellValues.passes(value.text()).isPresent())
                && (series.meaning == null || !series.meaning.isReading()
                        ? series.says("verdict")
                                || words.stream()
                                        .noneMatch(value -> value.text().matches("(?iu)yes|no|có|không|."))
                                || series.heading.text().matches("(?i)p ?/ ?f")
                        : series.is("reported.relativeCompaction") || series.is("requiredCompaction"))) {
            series.becomes(type.isFieldTest() && !series.governs() ? "reportedPass" : OtherTerms.HARMLESS);
        } else if (series.meaning == null && series.kind() == Meanings.Values.WORDS) {
            // A sieve may be named by its number, and a figure may have words around it.
            series.meaning = meanings.of(type, series.heading, Meanings.Values.FIGURES)
                    .filter(meaning -> meaning.isReading()
                            && words.stream().anyMatch(value -> value.text().matches("(?s).*\\d.*")))
                    .orElse(null);
        }
    }

    /** A second tin's columns, or a second remark. */
    private static boolean hasTwin(Table table, Line line) {
        return table.lines().stream()
                .anyMatch(
                        other -> other.spot() != line.spot() && other.heading().equals(line.heading()));
    }
}
