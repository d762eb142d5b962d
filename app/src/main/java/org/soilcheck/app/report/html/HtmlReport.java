package org.soilcheck.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.soilcheck.app.report.document.Document;
import org.soilcheck.app.report.document.Page;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.specs.text.Language;

/** The {@code html} format. It judges the run twice, so that the verdicts come first and no sheet need be held. */
public final class HtmlReport {
    private HtmlReport() {}

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        Overview overview = new Overview(run, options.wording());
        out.write((Printable.forBrowser(options.wording().say("report.title"), options.language())
                                .start()
                        + Pages.front(overview))
                .getBytes(UTF_8));
        AtomicInteger place = new AtomicInteger();
        run.forEach(result -> {
            try {
                out.write(Pages.sheet(overview.sheet(place.getAndIncrement(), result), options.all(), true)
                        .getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        out.write(Printable.END.getBytes(UTF_8));
        return overview.summary();
    }

    public static void write(Document document, Language language, OutputStream out) throws IOException {
        out.write(Printable.forBrowser(document.title(), language).start().getBytes(UTF_8));
        for (Page page : document.pages()) {
            out.write(Pages.page(page, page.typeSize(), true).getBytes(UTF_8));
        }
        out.write(Printable.END.getBytes(UTF_8));
    }
}
