package org.soilcheck.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The versions that a report carries. */
public final class Versions {
    /** The program's version, which covers its DRL. */
    public static final String PROGRAM = programVersion();

    /** Of the JSON that the program reads and writes. */
    public static final int FORMAT = 1;

    private Versions() {}

    private static String programVersion() {
        try (InputStream in = Versions.class.getResourceAsStream("version.txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
