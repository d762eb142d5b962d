package org.soilcheck.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.rules.internal.project.ProjectRules;
import org.soilcheck.specs.Editions;

/** The versions that a report carries. */
public final class Versions {
    public static final String PROGRAM = programVersion();

    /** Of the JSON that the program reads and writes. */
    public static final int FORMAT = 1;

    private Versions() {}

    /** The program's version, which covers its DRL; a checksum of the limits and citations; and one of each project rule file. */
    public static String ruleSet(ProjectRules project) {
        return Stream.concat(Stream.of(PROGRAM, Editions.fingerprint()), project.checksums().stream())
                .collect(Collectors.joining("+"));
    }

    private static String programVersion() {
        try (InputStream in = Versions.class.getResourceAsStream("version.txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
