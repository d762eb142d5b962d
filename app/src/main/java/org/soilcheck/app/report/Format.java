package org.soilcheck.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.document.Document;
import org.soilcheck.app.report.document.LotRecord;
import org.soilcheck.app.report.document.Review;
import org.soilcheck.app.report.document.SummaryReport;
import org.soilcheck.app.report.docx.DocxReport;
import org.soilcheck.app.report.html.HtmlReport;
import org.soilcheck.app.report.json.JsonReport;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.pdf.PdfReport;
import org.soilcheck.app.report.table.CsvReport;
import org.soilcheck.app.report.table.XlsxReport;
import org.soilcheck.app.report.text.DocumentText;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.engine.RecordType;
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
    PDF("pdf", "application/pdf"),
    DOCX("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document");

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
     * @throws BadReport if the format cannot hold the report, or a run so large
     */
    public Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        requireFor(options.kind());
        int pages = options.kind() == ReportKind.LOT
                ? run.ids(RecordType.LOT).size()
                : options.kind() == ReportKind.FULL ? run.size() : 1;
        if ((this == PDF || this == DOCX) && pages > PdfReport.MOST_RESULTS) {
            throw new BadReport(Phrase.of("report.too-many")
                    .with("limit", PdfReport.MOST_RESULTS)
                    .with("count", pages));
        }
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        Summary summary = switch (options.kind()) {
            case FULL -> writeFull(run, options, buffered);
            case LOT -> write(LotRecord.of(run, options), run, options, buffered);
            case SUMMARY -> write(SummaryReport.of(run, options.wording()), run, options, buffered);
            case REVIEW -> write(Review.of(run, options.wording()), run, options, buffered);
        };
        buffered.flush();
        return summary;
    }

    /** The report that it holds unless another is asked for. */
    public ReportKind usualKind() {
        return this == DOCX ? ReportKind.LOT : ReportKind.FULL;
    }

    public boolean holds(ReportKind kind) {
        return kind == ReportKind.FULL
                ? this != DOCX
                : List.of(TEXT, HTML, PDF, DOCX).contains(this);
    }

    /** Throws {@link BadReport} unless it can hold this report. */
    public void requireFor(ReportKind kind) {
        if (!holds(kind)) {
            throw new BadReport(refusal(kind));
        }
    }

    /** Why it does not hold a report. */
    public Phrase refusal(ReportKind kind) {
        return Phrase.of(kind == ReportKind.FULL ? "report.not-in-docx" : "report.only-full")
                .with("report", kind.code())
                .with("format", toString());
    }

    private Summary writeFull(Run run, ReportOptions options, OutputStream out) throws IOException {
        return switch (this) {
            case TEXT -> TextReport.write(run, options, out);
            case JSON -> JsonReport.document(run, options, out);
            case JSONL -> JsonReport.lines(run, options, out);
            case XLSX -> XlsxReport.write(run, options, out);
            case CSV -> CsvReport.write(run, options, out);
            case HTML -> HtmlReport.write(run, options, out);
            case PDF -> PdfReport.write(run, options, out);
            case DOCX -> throw new IllegalStateException();
        };
    }

    private Summary write(Document document, Run run, ReportOptions options, OutputStream out) throws IOException {
        switch (this) {
            case PDF -> PdfReport.write(document, run.basis(), options.wording(), out);
            case DOCX -> DocxReport.write(document, options.language(), out);
            case HTML -> HtmlReport.write(document, options.language(), out);
            default -> out.write(DocumentText.of(document).getBytes(UTF_8));
        }
        return document.summary();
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
        return this == XLSX || this == PDF || this == DOCX;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
