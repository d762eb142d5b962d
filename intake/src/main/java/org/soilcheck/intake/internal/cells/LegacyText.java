package org.soilcheck.intake.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.soilcheck.engine.internal.text.UnicodeText;

/** Text files, whether in Unicode or in a Windows code page. */
public final class LegacyText {
    /** Enough to tell code pages apart. */
    private static final int SAMPLE = 1 << 16;

    private LegacyText() {}

    /** UTF-8 or UTF-16 if it is; else Windows-1258 if that gives the most Vietnamese, or Windows-1252. */
    public static String decode(byte[] bytes) throws IOException {
        boolean wide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
        String decoded = wide ? "" : new String(bytes, UTF_8);
        if (!isUtf8(decoded)) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            String vietnamese = new String(bytes, Charset.forName("windows-1258"));
            String start = western.substring(0, Math.min(SAMPLE, bytes.length));
            return FontEncoding.syllables(vietnamese.substring(0, start.length()))
                            > FontEncoding.syllables(
                                    FontEncoding.of(List.of(start)).read(start))
                    ? vietnamese
                    : western;
        }
        if (!wide && !decoded.startsWith("\uFEFF")) {
            return decoded;
        }
        StringWriter text = new StringWriter(bytes.length);
        UnicodeText.open(new ByteArrayInputStream(bytes)).transferTo(text);
        return text.toString();
    }

    /** One stray byte in UTF-8 spoils only its own cell. */
    private static boolean isUtf8(String decoded) {
        return decoded.indexOf(0xFFFD) < 0
                || 2 * decoded.chars().filter(sign -> sign == 0xFFFD).count()
                        <= decoded.chars().filter(sign -> sign > 0x7F).count();
    }
}
