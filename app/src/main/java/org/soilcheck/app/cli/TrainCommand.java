package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.app.learn.exercise.PrintedRound;
import org.soilcheck.app.learn.exercise.Quiz;
import org.soilcheck.app.learn.exercise.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck train}. */
@Command(description = "Practise on data sheets that the engine marks, or print a paper and its key.")
final class TrainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--standard",
            paramLabel = "NAME",
            completionCandidates = Topics.class,
            description = "${COMPLETION-CANDIDATES} (default: all).")
    private @Nullable String standard;

    @Option(names = "--difficulty", paramLabel = "LEVEL", description = "easy, medium or hard (default: medium).")
    private Difficulty difficulty = Difficulty.MEDIUM;

    @Option(names = "--count", paramLabel = "N", description = "The number of questions (default: 10).")
    private int count = 10;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same sheets (default: a new one).")
    private long seed = new SplittableRandom().nextInt(1_000_000);

    @Option(
            names = "--paper",
            paramLabel = "FILE",
            description = "Write the questions as HTML to print, and ask nothing.")
    private @Nullable Path paper;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "Write the answer key as HTML to print, and ask nothing.")
    private @Nullable Path key;

    @Mixin
    private LanguageOption language = new LanguageOption();

    TrainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (count < 1 || count > Round.MOST_QUESTIONS) {
            throw new BadCall("--count must be from 1 to " + Round.MOST_QUESTIONS);
        }
        if (paper != null
                && key != null
                && paper.toAbsolutePath()
                        .normalize()
                        .equals(key.toAbsolutePath().normalize())) {
            throw new BadCall("--paper and --key name the same file");
        }
        Topic topic = standard == null
                ? null
                : Topic.named(standard)
                        .orElseThrow(() -> new BadCall("--standard is one of " + String.join(", ", new Topics())));
        Round round = new Round(topic, difficulty, seed, language.wording());
        if (paper == null && key == null) {
            new Quiz(
                            round,
                            new BufferedReader(new InputStreamReader(terminal.in(), UTF_8)),
                            new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
                    .run(count);
        } else {
            PrintedRound printed = new PrintedRound(round, count);
            write(paper, printed::questionsHtml);
            write(key, printed::keyHtml);
            terminal.print(round.heading() + "\n");
        }
        return ExitStatus.OK;
    }

    private static void write(@Nullable Path file, Supplier<String> page) throws IOException {
        if (file != null) {
            new OutputFile(file, List.of()).write(out -> {
                out.write(page.get().getBytes(UTF_8));
                return file;
            });
        }
    }

    static final class Topics implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Topic.values())
                    .map(topic -> topic == Topic.LOTS ? topic.code() : topic.name())
                    .iterator();
        }
    }
}
