package org.soilcheck.app.report.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.app.report.plot.Drawing;

/**
 * What starts on a new sheet of A4.
 *
 * @param single whether its type is to be made smaller, where that keeps it on one sheet
 */
public record Page(String name, List<Block> blocks, boolean single) {
    /** In points. */
    public static final double LARGEST_TYPE = 10;

    public static final double SMALLEST_TYPE = 7;
    public static final double TYPE_STEP = 0.5;

    private static final double WIDTH = 510;
    private static final double HEIGHT = 740;

    /** A mean letter's width and a line's height, in sizes of type. */
    private static final double LETTER = 0.47;

    private static final double LINE = 1.25;

    /** The largest size of type, in points, at which it is likely to fit. */
    public double typeSize() {
        for (double size = LARGEST_TYPE; single && size >= SMALLEST_TYPE; size -= TYPE_STEP) {
            double type = size;
            if (blocks.stream().mapToDouble(block -> height(block, type)).sum() <= HEIGHT) {
                return size;
            }
        }
        return single ? SMALLEST_TYPE : LARGEST_TYPE - 1;
    }

    /** A plot shrinks with the type. In points. */
    public static double figureWidth(double type) {
        return 24 * type;
    }

    public Optional<Drawing> drawing() {
        return blocks.stream()
                .flatMap(block -> block instanceof Block.Figure figure ? Stream.of(figure.drawing()) : Stream.empty())
                .findFirst();
    }

    private static double height(Block block, double type) {
        if (block instanceof Block.Table table) {
            return Stream.concat(
                            Stream.of(table.columns().stream()
                                    .map(Block.Column::heading)
                                    .toList()),
                            table.rows().stream().map(Block.Row::cells))
                    .mapToDouble(cells -> 2
                            + IntStream.range(0, cells.size())
                                    .mapToDouble(i -> height(
                                            cells.get(i),
                                            WIDTH
                                                            * table.percent(table.columns()
                                                                    .get(i))
                                                            / 100
                                                    - 4,
                                            0.9 * type))
                                    .max()
                                    .orElse(0))
                    .sum();
        }
        if (block instanceof Block.Figure figure) {
            return type
                    + Math.max(
                            figureWidth(type) * figure.drawing().height() / Drawing.WIDTH,
                            height(figure.beside(), WIDTH - figureWidth(type) - 10, type));
        }
        if (block instanceof Block.Columns columns) {
            return type / 2
                    + columns.columns().stream()
                            .mapToDouble(column ->
                                    height(column, WIDTH / columns.columns().size() - 10, type))
                            .max()
                            .orElse(0);
        }
        return height(List.of((Block.Paragraph) block), WIDTH, type);
    }

    private static double height(List<Block.Paragraph> paragraphs, double width, double type) {
        return paragraphs.stream()
                .mapToDouble(paragraph -> height(paragraph.label() + paragraph.text(), width, type)
                        + type
                                * switch (paragraph.style()) {
                                    case UNDER_SIGNATURE -> 4;
                                    case TITLE -> 1.2;
                                    case HEADING -> 0.6;
                                    default -> 0.1;
                                })
                .sum();
    }

    private static double height(String text, double width, double type) {
        return Math.max(1, Math.ceil(text.length() * LETTER * type / width)) * LINE * type;
    }
}
