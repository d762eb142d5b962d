package org.soilcheck.app.intake;

import java.util.regex.Pattern;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.input.RecordReader;

/** Chooses the reader for a file.  */
public final class Readers {
    private static final Pattern KNOWN = Pattern.compile("(?i)[^.~].*\\.(json|jsonl|ndjson)");

    private Readers() {}

    /** Whether a file found in a folder is one to check. */
    public static boolean isInput(String fileName) {
        return KNOWN.matcher(fileName).matches();
    }

    public static RecordReader forName(String name) {
        return new JsonReader();
    }
}
