package org.soilcheck.app.report;

import java.io.IOException;
import java.io.OutputStream;
import org.soilcheck.app.cli.BadCall;
import org.soilcheck.app.output.Style;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

/** Not written yet. */
public final class PdfReport {
    private PdfReport() {}

    public static Summary write(Run run, Style style, OutputStream out) throws IOException {
        if (run.size() >= 0) {
            throw new BadCall("this format is not written yet");
        }
        return run.report().summary();
    }
}
