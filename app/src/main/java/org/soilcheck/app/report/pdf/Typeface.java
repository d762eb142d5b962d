package org.soilcheck.app.report.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.soilcheck.calc.form.Coded;

/** Source Sans Pro, which has every Vietnamese letter. The PDF embeds it, and the server serves it. */
public enum Typeface implements Coded {
    REGULAR("Regular", 400),
    BOLD("SemiBold", 700);

    private final String file;
    final int weight;

    Typeface(String file, int weight) {
        this.file = file;
        this.weight = weight;
    }

    public InputStream open() {
        return requireNonNull(
                Typeface.class.getResourceAsStream("/fonts/ttf/SourceSansPro/SourceSansPro-" + file + ".ttf"));
    }

    PDFont embedIn(PDDocument document) throws IOException {
        try (InputStream in = open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // With ligatures, a search for "fill" would miss it.
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        }
    }
}
