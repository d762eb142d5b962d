package org.soilcheck.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The versions that a report carries. */
public final class Versions {
    /** The program's version. */
    public static final String PROGRAM = built("version.txt");

    /** The start of a checksum of all that decides a verdict: the limits, the rules and the arithmetic. */
    static final String SOURCES = built("sources.txt").substring(0, 8);

    /** Of the JSON that the program reads and writes. */
    public static final int FORMAT = 1;

    private Versions() {}

    private static String built(String name) {
        try (InputStream in = Versions.class.getResourceAsStream(name)) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
