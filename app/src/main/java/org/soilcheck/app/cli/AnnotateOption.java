package org.soilcheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.annotate.AnnotatedCopy;
import org.soilcheck.app.report.annotate.CellNotes;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.run.Run;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import picocli.CommandLine.Option;

/** The {@code --annotate} option. A copy never takes the place of a file that is there. */
final class AnnotateOption {
    private static final Pattern EXTENSION = Pattern.compile("\\.[^./\\\\]*$");

    @Option(names = "--annotate", arity = "0..1", paramLabel = "FILE|FOLDER")
    private @Nullable String target;

    private final List<Account> accounts = new ArrayList<>();

    /** Keeps a sheet that was read, if copies are wanted. */
    void take(Account account) {
        if (target != null) {
            accounts.add(account);
        }
    }

    /** Writes the copies, and says where. The paths are those of the call. */
    void write(Run run, List<Input> inputs, List<String> paths, Terminal terminal, Wording wording) throws IOException {
        if (target == null) {
            return;
        }
        List<AnnotatedCopy> copies = AnnotatedCopy.of(inputs, accounts);
        boolean oneFile = target.matches("(?is).*\\.(xls[xm]?|csv|tsv|jsonl?|ags)");
        if (copies.isEmpty() || paths.contains("-")) {
            throw new BadCall(Phrase.of("annotate.no-workbook"));
        }
        if (oneFile
                && (copies.size() > 1
                        || Files.exists(Path.of(target))
                        || !target.toLowerCase(Locale.ROOT)
                                .endsWith("." + copies.get(0).extension()))) {
            throw new BadCall(Phrase.of(copies.size() > 1 ? "annotate.several" : "annotate.bad-name")
                    .with("file", target)
                    .with("extension", copies.get(0).extension()));
        }
        CellNotes notes = new CellNotes(run, wording);
        for (AnnotatedCopy copy : copies) {
            Path file = oneFile
                    ? Path.of(target)
                    : unused(stem(Path.of(copy.original().name()), target, paths, wording), copy.extension());
            try {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            } catch (FileSystemException e) {
                throw BadCall.ofFile("cannot-write", file);
            }
            new OutputFile(file, List.of()).write(out -> {
                copy.write(notes, wording, out);
                return file;
            });
            terminal.err()
                    .println(wording.say(Phrase.of("annotate.written")
                            .with("file", file.toString())
                            .with("count", notes.in(copy.original().name()).size())));
        }
    }

    /** The copies of a folder's files go beside the folder, or its next check would read them too. */
    private static String stem(Path original, String folder, List<String> paths, Wording wording) {
        String suffix = wording.say("annotate.suffix");
        Path given = paths.stream()
                .map(Path::of)
                .filter(path -> Files.isDirectory(path) && original.startsWith(path))
                .findFirst()
                .orElse(null);
        Path name = given == null ? requireNonNull(original.getFileName()) : given.relativize(original);
        Path place = !folder.isEmpty()
                ? Path.of(folder).resolve(name)
                : given == null
                        ? original
                        : Path.of(given.toAbsolutePath().normalize() + suffix).resolve(name);
        return EXTENSION.matcher(place.toString()).replaceFirst("") + suffix;
    }

    private static Path unused(String stem, String extension) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> Path.of(stem + (number == 1 ? "" : "-" + number) + "." + extension))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }
}
