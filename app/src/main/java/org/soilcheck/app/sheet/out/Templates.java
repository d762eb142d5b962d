package org.soilcheck.app.sheet.out;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.soilcheck.app.cli.BadCall;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.text.Language;

/** Not written yet. */
public final class Templates {
    private Templates() {}

    public static void write(List<RecordType> types, Language language, OutputStream out) throws IOException {
        if (!types.isEmpty()) {
            throw new BadCall("templates are not written yet");
        }
    }
}
