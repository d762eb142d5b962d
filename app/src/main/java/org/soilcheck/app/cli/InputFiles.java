package org.soilcheck.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.input.Input;
import org.soilcheck.intake.Readers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The inputs that the paths of a call stand for. A folder gives its files, and those below it, in order of name. */
record InputFiles(List<Input> inputs, List<Path> paths, List<Path> skipped) {

    private static final int MOST_NAMED = 10;

    static InputFiles find(List<String> given, InputStream standardInput, Readers readers) {
        List<Input> inputs = new ArrayList<>();
        List<Path> paths = new ArrayList<>();
        List<Path> skipped = new ArrayList<>();
        for (String name : given) {
            if (name.equals("-")) {
                inputs.add(readers.input("stdin", () -> standardInput));
                continue;
            }
            Path path = Path.of(name);
            List<Path> files = Files.isDirectory(path) ? filesIn(path) : List.of(path);
            for (Path file : files) {
                Optional<Input> input = file.equals(path) ? Optional.of(readers.input(file)) : readers.found(file);
                if (input.isPresent()) {
                    inputs.add(input.get());
                    paths.add(file);
                } else {
                    skipped.add(file);
                }
            }
        }
        return new InputFiles(inputs, paths, skipped);
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> below = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return below.filter(file -> !Files.isDirectory(file)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadCall(Phrase.of("call.folder-unreadable")
                    .with("file", folder.toString())
                    .with("detail", String.valueOf(e.getMessage())));
        }
    }

    /** Without some files, such as the register that lies in the folder which is added to it. */
    InputFiles without(List<Path> files) {
        Set<String> left = Stream.concat(paths.stream(), skipped.stream())
                .filter(path -> files.stream()
                        .anyMatch(file -> file.toAbsolutePath()
                                .normalize()
                                .equals(path.toAbsolutePath().normalize())))
                .map(Path::toString)
                .collect(Collectors.toSet());
        return new InputFiles(
                inputs.stream().filter(input -> !left.contains(input.name())).toList(),
                paths,
                skipped.stream().filter(path -> !left.contains(path.toString())).toList());
    }

    void saySkipped(Terminal terminal, Wording wording) {
        if (!skipped.isEmpty()) {
            terminal.err()
                    .println(wording.say(Phrase.of("cli.skipped")
                            .with("count", skipped.size())
                            .with("names", skippedNames())));
        }
    }

    /** The first few, so that a file of tests among them is noticed. */
    private String skippedNames() {
        return skipped.stream()
                .limit(MOST_NAMED)
                .map(Path::toString)
                .collect(Collectors.joining(", ", "", skipped.size() > MOST_NAMED ? ", …" : ""));
    }
}
