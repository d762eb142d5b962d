package org.soilcheck.engine.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.regex.Pattern;
import org.soilcheck.engine.internal.text.UnicodeText;
import org.soilcheck.rules.finding.Source;

/** Reads a JSON document (a record or a list of them) or JSON Lines, and tells them apart by their first lines. */
public final class JsonReader implements RecordReader {
    private static final int GLANCE = 1 << 16;
    private static final int DOCUMENT_CHARACTERS = InputLimits.DOCUMENT_MEGABYTES << 20;

    /** A line that is one whole object, or else a line that is followed by another object's opening. */
    private static final Pattern RECORD_A_LINE =
            Pattern.compile("\\s*+[^\\[\\s][^\\r\\n]*+[\\r\\n]++\\{[^\\r\\n]*\\}[ \\t]*+[\\r\\n]");

    @Override
    public void read(String name, InputStream in, Intake intake) throws IOException {
        BufferedReader text = UnicodeText.open(in);
        if (hasRecordALine(text)) {
            readLines(name, text, intake);
        } else {
            readDocument(name, text, intake);
        }
    }

    private static boolean hasRecordALine(BufferedReader text) throws IOException {
        text.mark(GLANCE);
        String start = take(text, GLANCE);
        text.reset();
        return RECORD_A_LINE.matcher(start).lookingAt();
    }

    private static void readLines(String name, Reader text, Intake intake) throws IOException {
        Lines lines = new Lines(text);
        int number = 1;
        for (char[] line = lines.next(); line != null; line = lines.next(), number++) {
            if (line.length > InputLimits.LINE_CHARACTERS) {
                intake.unreadable(
                        Source.of(name, number),
                        Fault.LIMIT,
                        Fault.cause("line-too-long").with("limit", InputLimits.LINE_CHARACTERS));
            } else {
                new JsonText(name, line, number, intake).readRecords();
            }
        }
    }

    private static void readDocument(String name, Reader text, Intake intake) throws IOException {
        String document = take(text, DOCUMENT_CHARACTERS);
        if (text.read() >= 0) {
            intake.unreadable(
                    Source.of(name, 0),
                    Fault.LIMIT,
                    Fault.cause("too-large").with("limit", InputLimits.DOCUMENT_MEGABYTES));
        } else {
            new JsonText(
                            name,
                            document.replace("\r\n", "\n").replace('\r', '\n').toCharArray(),
                            1,
                            intake)
                    .readRecords();
        }
    }

    private static String take(Reader text, int most) throws IOException {
        StringBuilder taken = new StringBuilder();
        char[] buffer = new char[8192];
        int count = 0;
        while (count >= 0 && taken.length() < most) {
            count = text.read(buffer, 0, Math.min(buffer.length, most - taken.length()));
            taken.append(buffer, 0, Math.max(0, count));
        }
        return taken.toString();
    }
}
