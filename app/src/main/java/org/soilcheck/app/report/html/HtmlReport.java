package org.soilcheck.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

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
}
