package org.soilcheck.app.report.pdf;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.document.Document;
import org.soilcheck.app.report.document.Page;
import org.soilcheck.app.report.html.Pages;
import org.soilcheck.app.report.html.Printable;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.model.RecordSheet;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The {@code pdf} format: the HTML report's pages on A4. Each sheet is laid out alone, which keeps the memory small. */
public final class PdfReport {
    /** Ours: a report to sign, at a page or two for each. */
    public static final int MOST_RESULTS = 2000;

    private static final Pattern FIGURE = Pattern.compile("figure");
    private static final float MARGIN = 42.5f;
    private static final float FOOT = 26;
    private static final float FOOT_SIZE = 7.5f;

    static {
        XRLog.setLoggingEnabled(false);
    }

    private final PDDocument document;
    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final List<Foot> feet = new ArrayList<>();
    private final Wording wording;
    private final String title;

    /** Whose a page is, and its place among that one's pages. */
    private record Foot(String owner, int number, int count) {}

    private PdfReport(PDDocument document, String title, Wording wording) throws IOException {
        this.document = document;
        this.wording = wording;
        this.title = title;
        for (Typeface face : Typeface.values()) {
            fonts.put(face, face.embedIn(document));
        }
    }

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        Overview overview = new Overview(run, options.wording());
        try (PDDocument document = new PDDocument()) {
            PdfReport report = new PdfReport(document, options.wording().say("report.title"), options.wording());
            report.add(report.title, report.layOut(Pages.front(overview)), null);
            AtomicInteger place = new AtomicInteger();
            run.forEach(result -> {
                RecordSheet sheet = overview.sheet(place.getAndIncrement(), result);
                report.add(
                        sheet.line().id(),
                        report.layOut(Pages.sheet(sheet, options.all(), false)),
                        sheet.printedFigure());
            });
            report.finish(run.basis(), false, out);
        }
        return overview.summary();
    }

    public static void write(Document pages, Basis basis, Wording wording, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfReport report = new PdfReport(document, pages.title(), wording);
            pages.pages()
                    .forEach(page -> report.add(
                            page.name(), report.fit(page), page.drawing().orElse(null)));
            report.finish(basis, true, out);
        }
    }

    /** Nothing is ever cut: what the smallest type cannot fit runs on to another sheet. */
    private PdfBoxRenderer fit(Page page) {
        for (double type = page.single() ? Math.min(Page.LARGEST_TYPE, page.typeSize() + 1) : page.typeSize();
                ;
                type -= Page.TYPE_STEP) {
            PdfBoxRenderer renderer = layOut(Pages.page(page, type, false));
            if (!page.single()
                    || type <= Page.SMALLEST_TYPE
                    || renderer.getRootBox().getLayer().getPages().size() == 1) {
                return renderer;
            }
        }
    }

    private PdfBoxRenderer layOut(String body) {
        String html = Printable.forPdf(title, wording.language()).start() + body + Printable.END;
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .usePDDocument(document)
                .useExternalResourceAccessControl(
                        (uri, kind) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useReplacementText("?")
                .withW3cDocument(
                        new W3CDom().fromJsoup(Jsoup.parse(Normalizer.normalize(html, Normalizer.Form.NFC))), null);
        fonts.forEach((face, font) -> builder.useFont(
                new PDFontSupplier(font), "Source Sans Pro", face.weight, BaseRendererBuilder.FontStyle.NORMAL, true));
        // It is not closed: that would cut the shared fonts down to the letters used so far.
        PdfBoxRenderer renderer = builder.buildPdfRenderer();
        renderer.layout();
        return renderer;
    }

    private void add(String bookmark, PdfBoxRenderer renderer, @Nullable Drawing figure) {
        int first = document.getNumberOfPages();
        try {
            renderer.createPDFWithoutClosing();
            if (figure != null) {
                PagePosition<?> box = renderer.findPagePositionsByID(FIGURE).get(0);
                try (PdfCanvas canvas = canvas(document.getPage(first + box.getPageNo()))) {
                    canvas.figure(figure, box.getX(), box.getY() + box.getHeight(), box.getWidth());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int count = document.getNumberOfPages() - first;
        IntStream.rangeClosed(1, count).forEach(number -> feet.add(new Foot(bookmark, number, count)));
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(bookmark);
        item.setDestination(document.getPage(first));
        outline.addLast(item);
    }

    /** Parts that are filed apart, as lots' records are, each number their own pages. */
    private void finish(Basis basis, boolean apart, OutputStream out) throws IOException {
        String foot = " · soilcheck, " + wording.say("report.rule-set") + " " + basis.ruleSetVersion();
        int number = 0;
        for (PDPage page : document.getPages()) {
            try (PdfCanvas canvas = canvas(page)) {
                Foot own = feet.get(number++);
                canvas.text(canvas.brief(own.owner()) + foot, Drawing.Anchor.START, MARGIN, FOOT, FOOT_SIZE);
                canvas.text(
                        wording.say(Phrase.of("report.page")
                                .with("number", apart ? own.number() : number)
                                .with("count", apart ? own.count() : feet.size())),
                        Drawing.Anchor.END,
                        page.getMediaBox().getWidth() - MARGIN,
                        FOOT,
                        FOOT_SIZE);
            }
        }
        // No date and no random id, so that the same input gives the same bytes.
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(title);
        information.setProducer("soilcheck " + basis.programVersion());
        document.setDocumentInformation(information);
        document.setDocumentId((long) basis.inputs().hashCode());
        document.getDocumentCatalog().setLanguage(wording.language().code());
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.save(out);
    }

    private PdfCanvas canvas(PDPage page) throws IOException {
        return new PdfCanvas(document, page, requireNonNull(fonts.get(Typeface.REGULAR)));
    }
}
