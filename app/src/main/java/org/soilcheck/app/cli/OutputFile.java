package org.soilcheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A file that is written whole or not at all, and never over an input. */
final class OutputFile {
    /** Writes the content, and returns what the caller wants back. */
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    private final Path file;

    OutputFile(Path file, List<Path> inputs) throws IOException {
        if (Files.isDirectory(file)) {
            throw BadCall.ofFile("is-folder", file);
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw BadCall.ofFile("no-folder", file);
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw BadCall.ofFile("is-input", file);
            }
        }
        this.file = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    <T> T write(Content<T> content) throws IOException {
        // A device or a pipe cannot be replaced, and has no half to leave behind.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return write(file, content);
        }
        Path draft = file.resolveSibling(".soilcheck-" + ProcessHandle.current().pid() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            T result = write(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } catch (FileSystemException e) {
            throw BadCall.ofFile("cannot-write", file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static <T> T write(Path path, Content<T> content) throws IOException {
        WatchedStream out = new WatchedStream(Files.newOutputStream(path));
        try (out) {
            return content.writeTo(out);
        } catch (RuntimeException e) {
            throw out.failure().orElseThrow(() -> e);
        }
    }
}
