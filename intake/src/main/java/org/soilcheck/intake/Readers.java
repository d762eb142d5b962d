package org.soilcheck.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.ags.AgsReader;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.intake.internal.cells.LegacyText;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Chooses the reader for each file of one run. It remembers the run's test numbers, so a further run needs another. */
public final class Readers {
    private static final Pattern KNOWN =
            Pattern.compile("(?i)[^.~].*\\.(json|jsonl|ndjson|csv|tsv|xlsx|xlsm|xls|ags|ods|xlsb)");
    private static final Pattern TEXT = Pattern.compile("(?i)[^.~].*\\.(txt|tab|prn|dat)");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)[^.~].*\\.(pdf|docx?)");
    static final Pattern AGS = Pattern.compile("(?m)^\\W*\"(GROUP\"|\\*\\*)");
    static final int GLANCE = 4096;

    private final ReadingOptions options;
    private final SheetReader sheets;

    /** With {@link ReadingOptions#NONE}, each file speaks for itself. */
    public Readers(ReadingOptions options) {
        this(options, account -> {});
    }

    /** For the program's own use. The last is given each sheet's account, once its file has been read. */
    public Readers(ReadingOptions options, Consumer<Account> accounts) {
        this.options = options;
        sheets = new SheetReader(options, accounts);
    }

    /** A workbook, or a CSV, AGS or JSON file. One that cannot be opened or read gets an {@code UNREADABLE} result. */
    public Input input(Path file) {
        return input(file.toString(), Input.Opener.of(file));
    }

    /** The same for any stream. The name's extension chooses the reader, or else the content does. */
    public Input input(String name, Input.Opener opener) {
        return new Input(name, opener, (file, in, intake) -> {
            PushbackInputStream whole = new PushbackInputStream(in);
            int first = whole.read();
            if (first < 0) {
                intake.unread(Source.of(file, 0), Phrase.of("intake.empty-file"));
            } else {
                whole.unread(first);
                forName(name).read(file, whole, intake);
            }
        });
    }

    /** A file that was found in a folder; empty for one that cannot hold tests, such as a picture. */
    public Optional<Input> found(Path file) {
        String name = file.getFileName().toString();
        Input.Opener opener = Input.Opener.of(file);
        if (options.answers().ignores(name)) {
            return Optional.of(new Input(
                    file.toString(),
                    opener,
                    (path, in, intake) -> intake.answered(
                            Source.of(path, 0), Phrase.of("intake.set-aside").with("heading", name))));
        }
        if (KNOWN.matcher(name).matches()) {
            return Optional.of(input(file));
        }
        if (DOCUMENT.matcher(name).matches()) {
            return Optional.of(new Input(
                    file.toString(),
                    opener,
                    (path, in, intake) -> intake.notice(Source.of(path, 0), Phrase.of("intake.skipped-document"))));
        }
        if (!OtherFiles.mayHoldTests(file)) {
            return Optional.empty();
        }
        return Optional.of(
                TEXT.matcher(name).matches()
                        ? input(file)
                        : new Input(file.toString(), opener, (path, in, intake) -> {
                            if (options.answers().ignoresAll()) {
                                intake.answered(
                                        Source.of(path, 0),
                                        Phrase.of("intake.set-aside").with("heading", name));
                            } else {
                                intake.unread(
                                        Source.of(path, 0),
                                        Phrase.of("intake.skipped-file").with("name", name));
                            }
                        }));
    }

    private RecordReader forName(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "csv", "tsv", "xlsx", "xlsm", "xls" -> sheets;
            case "json", "jsonl", "ndjson" -> withValues(new JsonReader());
            case "ags" -> withValues(new AgsReader());
            case "ods", "xlsb", "pdf", "doc", "docx", "zip" ->
                (file, in, intake) ->
                        intake.unreadable(Source.of(file, 0), Fault.SYNTAX, Phrase.of("intake.unsupported"));
            default ->
                (file, in, intake) -> {
                    InputStream whole = new BufferedInputStream(in);
                    whole.mark(GLANCE);
                    byte[] start = whole.readNBytes(GLANCE);
                    whole.reset();
                    byContent(start).read(file, whole, intake);
                };
        };
    }

    /** For standard input, and a name that does not say. */
    private RecordReader byContent(byte[] start) throws IOException {
        if (Grids.isWorkbook(start)) {
            return sheets;
        }
        String text = LegacyText.decode(start).strip();
        if (AGS.matcher(text).find()) {
            return withValues(new AgsReader());
        }
        return text.lines().count() < 2
                        || text.lines()
                                .map(String::strip)
                                .anyMatch(line -> line.startsWith("{") || line.startsWith("["))
                ? withValues(new JsonReader())
                : sheets;
    }

    private RecordReader withValues(RecordReader reader) {
        return (name, in, intake) -> {
            Answers answers = options.answers(layout -> layout.isFor(name));
            if (answers.values().isEmpty()) {
                reader.read(name, in, intake);
                return;
            }
            FillingIntake filling = new FillingIntake(intake, answers, new LinkedHashMap<>());
            reader.read(name, in, filling);
            filling.counts()
                    .forEach((field, count) -> intake.answered(Source.of(name, 0), answers.wasSet(field, count)));
        };
    }
}
