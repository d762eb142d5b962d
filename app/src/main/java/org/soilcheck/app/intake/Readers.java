package org.soilcheck.app.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import org.soilcheck.app.ags.AgsReader;
import org.soilcheck.app.sheet.LegacyText;
import org.soilcheck.app.sheet.SheetReader;
import org.soilcheck.app.sheet.Workbooks;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Chooses the reader for a file. */
public final class Readers {
    private static final Pattern KNOWN =
            Pattern.compile("(?i)[^.~].*\\.(json|jsonl|ndjson|csv|tsv|xlsx|xlsm|xls|ags|ods|xlsb)");
    private static final Pattern AGS = Pattern.compile("(?m)^\\W*\"(GROUP\"|\\*\\*)");
    private static final int GLANCE = 4096;

    private Readers() {}

    /** Whether a file found in a folder is one to check. A workbook that cannot be read is: it may hold a lot's tests. */
    public static boolean isInput(String fileName) {
        return KNOWN.matcher(fileName).matches();
    }

    public static RecordReader forName(String name, SheetReader sheets) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "csv", "tsv", "xlsx", "xlsm", "xls" -> sheets;
            case "json", "jsonl", "ndjson" -> new JsonReader();
            case "ags" -> new AgsReader();
            case "ods", "xlsb", "pdf", "doc", "docx", "zip" ->
                (file, in, intake) ->
                        intake.unreadable(Source.of(file, 0), Fault.SYNTAX, Phrase.of("sheet.unsupported"));
            default ->
                (file, in, intake) -> {
                    InputStream whole = new BufferedInputStream(in);
                    whole.mark(GLANCE);
                    byte[] start = whole.readNBytes(GLANCE);
                    whole.reset();
                    byContent(start, sheets).read(file, whole, intake);
                };
        };
    }

    /** For standard input, and a name that does not say. */
    private static RecordReader byContent(byte[] start, SheetReader sheets) throws IOException {
        if (Workbooks.starts(start)) {
            return sheets;
        }
        String text = LegacyText.decode(start).strip();
        if (AGS.matcher(text).find()) {
            return new AgsReader();
        }
        return text.lines().count() < 2
                        || text.lines()
                                .map(String::strip)
                                .anyMatch(line -> line.startsWith("{") || line.startsWith("["))
                ? new JsonReader()
                : sheets;
    }
}
