package org.soilcheck.app.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.html.HtmlReport;
import org.soilcheck.app.report.json.JsonReport;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.TooManyResults;
import org.soilcheck.app.report.pdf.PdfReport;
import org.soilcheck.app.report.table.CsvReport;
import org.soilcheck.app.report.table.XlsxReport;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Phrase;

/** The formats of a report. */
public enum Format {
    TEXT("txt", "text/plain; charset=utf-8"),
    JSON("json", "application/json"),
    JSONL("jsonl", "application/x-ndjson"),
    CSV("csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    HTML("html", "text/html; charset=utf-8"),
    PDF("pdf", "application/pdf");

    private final String extension;
    private final String mediaType;

    Format(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** The format that a file's name suggests; text if none does. */
    public static Format forFile(@Nullable Path file) {
        String name = String.valueOf(file).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");

        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElse(TEXT);
    }

    /**
     * Judges the run, writes it and flushes the stream, which stays open.
     *
     * @throws TooManyResults before anything is written, if the run is too large for the format
     */
    public Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        if (this == PDF && run.size() > PdfReport.MOST_RESULTS) {
            throw new TooManyResults(options.wording()
                    .say(Phrase.of("report.too-many")
                            .with("limit", PdfReport.MOST_RESULTS)
                            .with("count", run.size())));
        }
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        Summary summary = switch (this) {
            case TEXT -> TextReport.write(run, options, buffered);
            case JSON -> JsonReport.document(run, options, buffered);
            case JSONL -> JsonReport.lines(run, options, buffered);
            case XLSX -> XlsxReport.write(run, options, buffered);
            case CSV -> CsvReport.write(run, options, buffered);
            case HTML -> HtmlReport.write(run, options, buffered);
            case PDF -> PdfReport.write(run, options, buffered);
        };
        buffered.flush();
        return summary;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether it has a place for the contract's departures and the notices; if not, they go to standard error. */
    public boolean carriesBasis() {
        return this != JSONL && this != CSV;
    }

    public boolean carriesHashes() {
        return carriesBasis() && this != TEXT;
    }

    public boolean isBinary() {
        return this == XLSX || this == PDF;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
