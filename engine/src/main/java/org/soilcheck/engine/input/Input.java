package org.soilcheck.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** One file or stream of a run, and how to read it. */
public record Input(String name, Opener opener, RecordReader reader) {

    /** Opens the bytes. A run calls it once, and closes the stream. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;

        /** For a file, or a named pipe. */
        static Opener of(Path file) {
            // A channel's stream seeks, which a pipe cannot.
            return () -> Files.readAttributes(file, BasicFileAttributes.class).isOther()
                    ? new FileInputStream(file.toFile())
                    : Files.newInputStream(file);
        }
    }

    /** A JSON or JSON Lines file. */
    public static Input json(Path file) {
        return new Input(file.toString(), Opener.of(file), new JsonReader());
    }

    /** JSON or JSON Lines text, under a name for findings to cite. */
    public static Input json(String name, String text) {
        return new Input(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), new JsonReader());
    }
}
