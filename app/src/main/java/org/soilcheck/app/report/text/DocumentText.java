package org.soilcheck.app.report.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.app.report.document.Block;
import org.soilcheck.app.report.document.Document;

/** A document for the terminal. Columns follow each other, and a plot is left out. */
public final class DocumentText {
    private DocumentText() {}

    public static String of(Document document) {
        return document.pages().stream().map(page -> of(page.blocks())).collect(Collectors.joining("\n\n"));
    }

    public static String of(List<Block> blocks) {
        return blocks.stream()
                .flatMap(DocumentText::lines)
                .map(TextReport::printable)
                .collect(Collectors.joining("\n", "", "\n"))
                .stripLeading();
    }

    private static Stream<String> lines(Block block) {
        if (block instanceof Block.Table table) {
            return table(table);
        }
        if (block instanceof Block.Figure figure) {
            return Stream.concat(Stream.of(""), figure.beside().stream().flatMap(DocumentText::lines));
        }
        if (block instanceof Block.Columns columns) {
            return columns.columns().stream()
                    .flatMap(column ->
                            Stream.concat(Stream.of(""), column.stream().flatMap(DocumentText::lines)));
        }
        Block.Paragraph paragraph = (Block.Paragraph) block;
        String text = paragraph.label() + paragraph.text();
        return switch (paragraph.style()) {
            case TITLE, HEADING -> Stream.of("", text);
            case ITEM -> Stream.of("  - " + text);
            default -> Stream.of(text);
        };
    }

    private static Stream<String> table(Block.Table table) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(Block.Column::heading)
                                .toList()),
                        table.rows().stream().map(Block.Row::cells))
                .toList();
        List<String> formats = IntStream.range(0, table.columns().size())
                .mapToObj(i -> (table.columns().get(i).numeric() ? "  %" : "  %-")
                        + rows.stream()
                                .mapToInt(row -> row.get(i).length())
                                .max()
                                .orElseThrow() + "s")
                .toList();
        return rows.stream()
                .map(row -> String.join("", formats).formatted(row.toArray()).stripTrailing());
    }
}
