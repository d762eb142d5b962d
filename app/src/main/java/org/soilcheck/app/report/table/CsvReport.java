package org.soilcheck.app.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Streaming;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The {@code csv} format, as Excel expects it: marked as UTF-8, and in Vietnamese with semicolons and decimal commas. */
public final class CsvReport {
    private CsvReport() {}

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        Wording wording = options.wording();
        out.write(('\uFEFF' + line(ResultColumns.headers(wording), wording)).getBytes(UTF_8));
        return Streaming.write(run, result -> line(ResultColumns.row(result, wording), wording), "", out);
    }

    private static String line(List<TableCell> cells, Wording wording) {
        StringBuilder line = new StringBuilder(256);
        char separator = wording.language() == Language.VI ? ';' : ',';
        for (int i = 0; i < cells.size(); i++) {
            TableCell cell = cells.get(i);
            if (i > 0) {
                line.append(separator);
            }
            if (cell.number() != null) {
                line.append(wording.numbers(cell.number().toPlainString()));
            } else if (!cell.text().isEmpty()) {
                // An apostrophe keeps users' text from being run as a formula.
                line.append("=+-@\t\r\n".indexOf(cell.text().charAt(0)) >= 0 ? "\"'" : "\"")
                        .append(cell.text().replace("\"", "\"\""))
                        .append('"');
            }
        }
        return line.append("\r\n").toString();
    }
}
