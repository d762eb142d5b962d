package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.blocks.TableLine;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Words;
import org.soilcheck.intake.options.Answers;

/** Gives series their meanings in a type of record, under the user's answers for one sheet. */
record SeriesInterpreter(Meanings meanings, Answers answers) {
    /** Ours: a longer text is no figure with a word or two around it. */
    private static final int LONGEST_FIGURE = 32;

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
        for (TableLine line : table.lines()) {
            Series series = Series.of(table, line);
            if (plain) {
                series.meaning = meanings.exact(type, line.heading()).orElse(null);
                series.setAside = isIgnored(line.heading());
            } else {
                interpret(type, series);
            }
            series.tin = series.says(Meaning.SECOND_TIN) ? 1 : 0;
            all.add(series);
        }
        all.stream().filter(series -> series.setAside).forEach(series -> series.meaning = null);
        return all;
    }

    /** A copy of a series, with its meaning in a type. */
    Series read(RecordType type, Series series) {
        Series copy = series.copy();
        interpret(type, copy);
        return copy;
    }

    private void interpret(RecordType type, Series series) {
        // What is read out of running text goes by that text's cell.
        series.setAside = isIgnored(series.heading)
                || (series.rank >= Series.IN_TEXT && answers.ignores(Grid.address(series.spot)));
        series.meaning = series.setAside
                ? null
                : meanings.of(type, series.heading, series.kind()).orElse(null);
        if (series.setAside || series.isGiven()) {
            return;
        }
        if (series.isHeadless()) {
            // Column K is not a degree of compaction.
            series.meaning = null;
        }
        if (series.meaning != null
                && series.meaning.isReading()
                && !OtherTerms.isOne(series.term())
                && Column.named(type, series.term()).isEmpty()) {
            // It is understood, and this type has no use for it.
            series.becomes(OtherTerms.HARMLESS);
        }
        if (series.meaning != null
                && series.meaning.isReading()
                && series.meaning.unit() == null
                && series.kind() == Meanings.Values.FIGURES
                && series.heading.hasForeignUnit()) {
            series.meaning = null;
        }
        if (series.kind() == Meanings.Values.WORDS) {
            judgeByItsWords(type, series);
        } else if (series.is("requiredCompaction")
                && ValuesInText.degrees(series.heading.text()).findAny().isPresent()) {
            // Under "K (required: 95)" stands what was found.
            series.becomes("reported.relativeCompaction");
        } else if (series.is("requiredCompaction")
                && requireNonNull(series.meaning).match() != Meaning.Match.EXACT) {
            // What was found has decimals, whatever its heading; and "K min" that is computed is the least found.
            boolean whole = series.first().stream()
                    .allMatch(value ->
                            value.text().matches("\\D*(?:1?\\d\\d(?:[.,][05]0*)?|0[.,]\\d\\d?0*|1(?:[.,]0+)?)\\D*")
                                    || value.cell().isZeroOrError());
            series.meaning = (series.says("required") ? whole || series.governs() : whole && !series.isComputed())
                    ? series.meaning
                    : null;
        }
    }

    /** Some values tell their field, whatever their heading. */
    private void judgeByItsWords(RecordType type, Series series) {
        List<String> words = series.first().stream()
                .filter(value -> !value.cell().isZeroOrError())
                .map(CellValue::text)
                .toList();
        boolean open = series.meaning == null
                || series.is(OtherTerms.HARMLESS)
                || series.is("reported.relativeCompaction")
                || series.is("requiredCompaction");
        List<String> verdicts = words.stream()
                .filter(text -> CellConverter.passes(text).isPresent())
                .toList();
        boolean headed = series.says("verdict") || series.heading.text().matches("(?i)p ?/ ?f");
        String method = type.isFieldTest() ? "reference.method" : "method";
        if (open
                && !verdicts.isEmpty()
                && (headed
                        || (2 * verdicts.size() >= words.size()
                                && verdicts.stream().noneMatch(text -> text.matches("(?iu)yes|no|có|không|."))))) {
            series.becomes(type.isFieldTest() ? "reportedPass" : OtherTerms.HARMLESS);
        } else if (open
                && !series.governs()
                && !words.isEmpty()
                && words.stream()
                        .allMatch(text -> ValuesInText.in(type, text).stream()
                                .anyMatch(mention -> mention.getKey().equals(method)))) {
            series.becomes(method);
        } else if (open
                && type.isFieldTest()
                && !words.isEmpty()
                && Words.of(series.heading.text()).concepts().containsAll(Set.of("party", "test"))
                && words.stream()
                        .allMatch(text -> CellConverter.choice(
                                        Column.named(type, "party").orElseThrow(), text)
                                .isPresent())) {
            series.becomes("party");
        } else if (series.meaning == null
                && !series.isHeadless()
                && words.stream().anyMatch(text -> text.length() < LONGEST_FIGURE && text.matches("(?s).*\\d.*"))) {
            // A sieve may be named by its number, and a figure may have words around it.
            series.meaning = meanings.of(type, series.heading, Meanings.Values.FIGURES)
                    .filter(meaning -> meaning.isReading()
                            && meaning.match() != Meaning.Match.LOOSE
                            && Column.named(type, meaning.term()).isPresent()
                            && !meaning.term().matches("layers|blowsPerLayer|rammer.*"))
                    .orElse(null);
        }
    }

    /** A second tin's columns, or a second remark. */
    private static boolean hasTwin(Table table, TableLine line) {
        return table.lines().stream()
                .anyMatch(other ->
                        other.index() != line.index() && other.heading().equals(line.heading()));
    }

    private boolean isIgnored(Heading heading) {
        return answers.ignored().stream().anyMatch(heading::isCalled);
    }
}
