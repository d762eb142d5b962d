package org.soilcheck.app.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.soilcheck.app.report.plot.Drawing;

/** A plot as a PNG picture. It goes by way of a PDF page, which needs none of the computer's fonts. */
public final class PdfPicture {
    private static final float SCALE = 3;

    private PdfPicture() {}

    public static byte[] png(Drawing drawing) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(Drawing.WIDTH, drawing.height()));
            document.addPage(page);
            try (PdfCanvas canvas = new PdfCanvas(document, page, Typeface.REGULAR.embedIn(document))) {
                canvas.figure(drawing, 0, drawing.height(), Drawing.WIDTH);
            }
            document.save(saved);
        }
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(saved.toByteArray());
                ImageOutputStream out = new MemoryCacheImageOutputStream(picture)) {
            ImageIO.write(new PDFRenderer(document).renderImage(0, SCALE, ImageType.GRAY), "png", out);
        }
        return picture.toByteArray();
    }
}
