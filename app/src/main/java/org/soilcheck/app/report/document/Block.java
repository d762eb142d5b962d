package org.soilcheck.app.report.document;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.calc.form.Coded;

/** A part of a page, in a form that text, HTML, PDF and DOCX can all show. */
public sealed interface Block {
    /** How a paragraph looks. */
    enum Style implements Coded {
        TITLE,
        HEADING,
        PLAIN,
        STRONG,
        SMALL,
        ITEM,
        CENTRED,
        CENTRED_STRONG,
        CENTRED_SMALL,
        /** With room above it for a signature. */
        UNDER_SIGNATURE
    }

    /** Words, after a label in bold that may be empty. */
    record Paragraph(Style style, String label, String text) implements Block {
        private static final String BLANK = "……………………………";

        public static Paragraph of(Style style, String text) {
            return new Paragraph(style, "", text);
        }

        /** A value that is not known leaves a line to fill in by hand. */
        public static Paragraph labelled(String label, @Nullable String value) {
            return new Paragraph(Style.PLAIN, label + ": ", value == null || value.isEmpty() ? BLANK : value);
        }
    }

    /** A table's column, with its share of the width among the others. */
    record Column(String heading, int width, boolean numeric) {
        /** The heading's words, none of which a line may break within. */
        public List<String> words() {
            return List.of(heading.split(" ", -1));
        }
    }

    /** How a table's row stands out. */
    enum Tone implements Coded {
        USUAL,
        POOR,
        DOUBTFUL,
        SUPERSEDED
    }

    /** A table's row. */
    record Row(List<String> cells, Tone tone) {}

    /** Rows under headings. */
    record Table(List<Column> columns, List<Row> rows) implements Block {
        /** A column's width in % of the table's. */
        public int percent(Column column) {
            return 100
                    * column.width()
                    / columns.stream().mapToInt(Column::width).sum();
        }

        /** The same without the columns that no row fills. */
        public Table withoutEmptyColumns() {
            List<Integer> kept = IntStream.range(0, columns.size())
                    .filter(i ->
                            rows.stream().anyMatch(row -> !row.cells().get(i).isEmpty()))
                    .boxed()
                    .toList();
            return new Table(
                    kept.stream().map(columns::get).toList(),
                    rows.stream()
                            .map(row ->
                                    new Row(kept.stream().map(row.cells()::get).toList(), row.tone()))
                            .toList());
        }
    }

    /** A plot, with paragraphs beside it. */
    record Figure(Drawing drawing, List<Paragraph> beside) implements Block {}

    /** Paragraphs side by side, in columns of one width that no page break parts. */
    record Columns(List<List<Paragraph>> columns) implements Block {}
}
