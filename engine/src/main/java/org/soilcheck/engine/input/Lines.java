package org.soilcheck.engine.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads lines, however they end, and never holds more of one than the limit allows. */
final class Lines {
    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int end;
    private boolean afterReturn;

    Lines(Reader in) {
        this.in = in;
    }

    /** The next line; null at the end. A line past the limit comes back cut, one character longer than the limit. */
    char @Nullable [] next() throws IOException {
        StringBuilder line = null;
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            position = lineEnd(start);
            if (line == null && position < end) {
                afterReturn = buffer[position++] == '\r';
                return Arrays.copyOfRange(buffer, start, position - 1);
            }
            line = line == null ? new StringBuilder() : line;
            line.append(buffer, start, Math.min(position - start, InputLimits.LINE_CHARACTERS + 1 - line.length()));
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return line.toString().toCharArray();
            }
        }
        return line == null ? null : line.toString().toCharArray();
    }

    private int lineEnd(int start) {
        char[] text = buffer;
        int at = start;
        while (at < end && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    private boolean fill() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, in.read(buffer));
        }
        return position < end;
    }
}
