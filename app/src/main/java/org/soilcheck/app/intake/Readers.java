package org.soilcheck.app.intake;

import java.util.Locale;
import java.util.regex.Pattern;
import org.soilcheck.app.ags.AgsReader;
import org.soilcheck.app.sheet.SheetReader;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Chooses the reader for a file. */
public final class Readers {
    private static final Pattern KNOWN =
            Pattern.compile("(?i)[^.~].*\\.(json|jsonl|ndjson|csv|tsv|xlsx|xlsm|xls|ags|ods|xlsb)");

    private Readers() {}

    /** Whether a file found in a folder is one to check. A workbook that cannot be read is: it may hold a lot's tests. */
    public static boolean isInput(String fileName) {
        return KNOWN.matcher(fileName).matches();
    }

    public static RecordReader forName(String name, SheetReader sheets) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "csv", "tsv", "txt", "xlsx", "xlsm", "xls" -> sheets;
            case "ags" -> new AgsReader();
            case "ods", "xlsb", "pdf", "doc", "docx", "zip" ->
                (file, in, intake) ->
                        intake.unreadable(Source.of(file, 0), Fault.SYNTAX, Phrase.of("sheet.unsupported"));
            default -> new JsonReader();
        };
    }
}
