package org.soilcheck.app.report.pdf;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.soilcheck.app.report.plot.Drawing;

/** Draws on a PDF page that is already laid out. */
final class PdfCanvas implements AutoCloseable {
    private static final int MOST_LETTERS = 48;

    private final PDPageContentStream page;
    private final PDFont font;

    PdfCanvas(PDDocument document, PDPage page, PDFont font) throws IOException {
        this.page = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true);
        this.font = font;
    }

    /** Draws a figure down and to the right of a corner. */
    void figure(Drawing figure, float left, float top, float width) throws IOException {
        float scale = width / Drawing.WIDTH;
        page.transform(new Matrix(scale, 0, 0, scale, left, top));
        page.setLineJoinStyle(1);
        for (Drawing.Stroke stroke : figure.strokes()) {
            stroke(stroke);
        }
        for (Drawing.Label label : figure.labels()) {
            text(
                    label.text(),
                    label.anchor(),
                    (float) label.at().x(),
                    (float) -label.at().y(),
                    Drawing.FONT_SIZE);
        }
    }

    /** The start of a user's text, in letters that the font has. */
    String brief(String text) throws IOException {
        StringBuilder kept = new StringBuilder();
        for (int letter : text.codePoints().limit(MOST_LETTERS).toArray()) {
            try {
                font.encode(Character.toString(letter));
                kept.appendCodePoint(letter);
            } catch (IllegalArgumentException noGlyph) {
                kept.append('?');
            }
        }
        return kept + (text.length() > MOST_LETTERS ? "…" : "");
    }

    void text(String text, Drawing.Anchor anchor, float x, float y, float size) throws IOException {
        float width = font.getStringWidth(text) * size / 1000;
        page.beginText();
        page.setFont(font, size);
        page.newLineAtOffset(
                switch (anchor) {
                    case START -> x;
                    case MIDDLE -> x - width / 2;
                    case END -> x - width;
                },
                y);
        page.showText(text);
        page.endText();
    }

    @Override
    public void close() throws IOException {
        page.close();
    }

    private void stroke(Drawing.Stroke stroke) throws IOException {
        Drawing.Pen pen = stroke.pen();
        page.setLineWidth(pen.width);
        page.setStrokingColor(pen.grey / 255f);
        page.setLineDashPattern(pen.dash == 0 ? new float[0] : new float[] {pen.dash, Drawing.Pen.GAP}, 0);
        page.moveTo(
                (float) stroke.dots().get(0).x(), (float) -stroke.dots().get(0).y());
        for (Drawing.Dot dot : stroke.dots()) {
            page.lineTo((float) dot.x(), (float) -dot.y());
        }
        if (stroke.filled()) {
            page.fillAndStroke();
        } else {
            page.stroke();
        }
    }
}
