package org.soilcheck.engine.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Opens UTF-8 or UTF-16 text, with or without a byte-order mark. Bytes that fit neither become U+FFFD. */
public final class UnicodeText {
    private UnicodeText() {}

    public static BufferedReader open(InputStream in) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(in);
        bytes.mark(2);
        int first = bytes.read();
        int second = bytes.read();
        bytes.reset();
        Charset charset = UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }
}
