package org.soilcheck.app.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.cli.BadCall;
import org.soilcheck.app.sheet.XlsxReport;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

/** The formats of a report.  */
public enum Format {
    TEXT("txt"),
    JSON("json"),
    JSONL("jsonl"),
    CSV("csv"),
    XLSX("xlsx");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** The format that a file's name suggests; text if none does. */
    public static Format forFile(@Nullable Path file) {
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(pdf|html?|xls|docx?)")) {
            throw new BadCall(file + ": no format is written under that extension; see --format");
        }
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElse(TEXT);
    }

    /** Judges the run, writes it and flushes the stream, which stays open. */
    public Summary write(Run run, Style style, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        Summary summary = switch (this) {
            case TEXT -> TextReport.write(run, style, buffered);
            case JSON -> JsonReport.document(run, style, buffered);
            case JSONL -> JsonReport.lines(run, style, buffered);
            case XLSX -> XlsxReport.write(run, style, buffered);
            case CSV -> CsvReport.write(run, style, buffered);
        };
        buffered.flush();
        return summary;
    }

    /** Whether it has a place for the contract's departures and the notices; if not, they go to standard error. */
    public boolean carriesBasis() {
        return this != JSONL && this != CSV;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
