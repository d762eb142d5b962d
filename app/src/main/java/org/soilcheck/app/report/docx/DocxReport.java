package org.soilcheck.app.report.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.LineSpacingRule;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.soilcheck.app.report.document.Block;
import org.soilcheck.app.report.document.Block.Style;
import org.soilcheck.app.report.document.Document;
import org.soilcheck.app.report.document.Page;
import org.soilcheck.app.report.pdf.PdfPicture;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.specs.text.Language;

/** The {@code docx} format: a document as plain paragraphs and tables, for a site to edit. */
public final class DocxReport {
    private static final String FONT = "Times New Roman";

    /** In twentieths of a point, as Word counts. */
    private static final int PAGE_WIDTH = 11_906;

    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 850;
    private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;
    private static final int POINT = 20;

    private static final double TABLE_TYPE = 0.9;

    private final XWPFDocument file;
    private final double type;
    private final Language language;

    private DocxReport(XWPFDocument file, double type, Language language) {
        this.file = file;
        this.type = type;
        this.language = language;
    }

    public static void write(Document document, Language language, OutputStream out) throws IOException {
        try (XWPFDocument file = new XWPFDocument()) {
            for (Page page : document.pages()) {
                int first = file.getParagraphs().size();
                DocxReport report = new DocxReport(file, page.typeSize(), language);
                for (Block block : page.blocks()) {
                    report.add(block);
                }
                file.getParagraphs().get(first).setPageBreak(first > 0);
            }
            file.getProperties().getCoreProperties().setTitle(document.title());
            file.getProperties().getCoreProperties().setCreator("soilcheck");
            onA4(file.getDocument().getBody().addNewSectPr());
            file.write(out);
        }
    }

    private static void onA4(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setTop, margins::setBottom, margins::setLeft, margins::setRight)
                .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
        Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter, margins::setGutter)
                .forEach(unused -> unused.accept(BigInteger.ZERO));
    }

    private void add(Block block) throws IOException {
        if (block instanceof Block.Paragraph paragraph) {
            fill(file.createParagraph(), paragraph);
            return;
        }
        if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else {
            List<List<Block.Paragraph>> columns = ((Block.Columns) block).columns();
            XWPFTableRow row = grid(1, Collections.nCopies(columns.size(), TEXT_WIDTH / columns.size()), false)
                    .getRow(0);
            for (int i = 0; i < columns.size(); i++) {
                fill(row.getCell(i), columns.get(i));
            }
        }
        // Word joins two tables that nothing parts.
        XWPFParagraph gap = file.createParagraph();
        gap.setSpacingAfter(0);
        gap.setSpacingBetween(2, LineSpacingRule.EXACT);
    }

    private void table(Block.Table table) {
        XWPFTable grid = grid(
                table.rows().size() + 1,
                table.columns().stream()
                        .map(column -> TEXT_WIDTH * table.percent(column) / 100)
                        .toList(),
                true);
        grid.getRow(0).setRepeatHeader(true);
        for (int i = 0; i < table.columns().size(); i++) {
            Block.Column column = table.columns().get(i);
            cell(grid.getRow(0).getCell(i), column.heading(), ParagraphAlignment.CENTER)
                    .setBold(true);
            for (int number = 0; number < table.rows().size(); number++) {
                Block.Row row = table.rows().get(number);
                XWPFRun text = cell(
                        grid.getRow(number + 1).getCell(i),
                        row.cells().get(i),
                        column.numeric() ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
                text.setBold(row.tone() == Block.Tone.POOR || row.tone() == Block.Tone.DOUBTFUL);
                text.setItalic(row.tone() == Block.Tone.SUPERSEDED);
            }
        }
    }

    private XWPFRun cell(XWPFTableCell cell, String text, ParagraphAlignment alignment) {
        XWPFParagraph paragraph = cell.getParagraphs().get(0);
        space(paragraph, 0);
        paragraph.setAlignment(alignment);
        return run(paragraph, text, TABLE_TYPE);
    }

    private void figure(Block.Figure figure) throws IOException {
        double width = Page.figureWidth(type);
        int left = (int) ((width + 10) * POINT);
        XWPFTableRow row = grid(1, List.of(left, TEXT_WIDTH - left), false).getRow(0);
        Drawing drawing = figure.drawing();
        try {
            row.getCell(0)
                    .getParagraphs()
                    .get(0)
                    .createRun()
                    .addPicture(
                            new ByteArrayInputStream(PdfPicture.png(drawing)),
                            PictureType.PNG,
                            drawing.title(),
                            Units.toEMU(width),
                            Units.toEMU(width * drawing.height() / Drawing.WIDTH));
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        fill(row.getCell(1), figure.beside());
    }

    private XWPFTable grid(int rows, List<Integer> widths, boolean ruled) {
        XWPFTable table = file.createTable(rows, widths.size());
        table.setWidth(TEXT_WIDTH);
        table.setCellMargins(10, 60, 10, 60);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        if (!ruled) {
            table.removeBorders();
        }
        CTTblGrid grid = CTTblGrid.Factory.newInstance();
        widths.forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(width)));
        table.getCTTbl().setTblGrid(grid);
        for (XWPFTableRow row : table.getRows()) {
            row.setCantSplitRow(true);
            for (int i = 0; i < widths.size(); i++) {
                row.getCell(i).setWidth(String.valueOf(widths.get(i)));
            }
        }
        return table;
    }

    private void fill(XWPFTableCell cell, List<Block.Paragraph> paragraphs) {
        for (int i = 0; i < paragraphs.size(); i++) {
            fill(i == 0 ? cell.getParagraphs().get(0) : cell.addParagraph(), paragraphs.get(i));
        }
    }

    private void fill(XWPFParagraph paragraph, Block.Paragraph said) {
        Style style = said.style();
        double size = switch (style) {
            case TITLE -> 1.4;
            case SMALL, CENTRED_SMALL -> 0.85;
            default -> 1;
        };
        space(
                paragraph,
                switch (style) {
                    case UNDER_SIGNATURE -> 4;
                    case TITLE, HEADING -> 0.6;
                    default -> 0.1;
                });
        paragraph.setKeepNext(style == Style.HEADING);
        paragraph.setAlignment(
                style == Style.TITLE
                                || style == Style.UNDER_SIGNATURE
                                || style.name().startsWith("CENTRED")
                        ? ParagraphAlignment.CENTER
                        : ParagraphAlignment.LEFT);
        run(paragraph, (style == Style.ITEM ? "– " : "") + said.label(), size).setBold(true);
        run(paragraph, said.text(), size)
                .setBold(EnumSet.of(Style.TITLE, Style.HEADING, Style.STRONG, Style.CENTRED_STRONG)
                        .contains(style));
    }

    private void space(XWPFParagraph paragraph, double above) {
        paragraph.setSpacingBefore((int) (above * type * POINT));
        paragraph.setSpacingAfter(0);
        paragraph.setSpacingBetween(1);
        // A line is as high as its paragraph's mark, even in an empty cell.
        paragraph.getCTPPr().addNewRPr().addNewSz().setVal(BigInteger.valueOf(Math.round(2 * type * TABLE_TYPE)));
    }

    /** Text only ever goes into a run, where nothing in it is a field or a link. */
    private XWPFRun run(XWPFParagraph paragraph, String text, double size) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily(FONT);
        run.setFontSize(Math.round(2 * type * size) / 2.0);
        run.setLang(language == Language.VI ? "vi-VN" : "en-GB");
        run.setText(TextReport.printable(Normalizer.normalize(text, Normalizer.Form.NFC)));
        return run;
    }
}
