package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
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
import org.soilcheck.app.learn.handbook.Course;
import org.soilcheck.rules.finding.Phrase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck train}. */
@Command
final class TrainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--standard", paramLabel = "NAME", completionCandidates = TopicNames.class)
    private @Nullable String standard;

    @Option(names = "--course", paramLabel = "NAME", completionCandidates = TopicNames.class)
    private @Nullable String course;

    @Option(names = "--difficulty", paramLabel = "LEVEL")
    private Difficulty difficulty = Difficulty.MEDIUM;

    @Option(names = "--count", paramLabel = "N")
    private int count = 10;

    @Option(names = "--seed", paramLabel = "N")
    private long seed = new SplittableRandom().nextInt(1_000_000);

    @Option(names = "--paper", paramLabel = "FILE")
    private @Nullable Path paper;

    @Option(names = "--key", paramLabel = "FILE")
    private @Nullable Path key;

    @Mixin
    private LanguageOption language = new LanguageOption();

    TrainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (count < 1 || count > Round.MOST_QUESTIONS) {
            throw BadCall.outOfRange("--count", 1, Round.MOST_QUESTIONS);
        }
        if (paper != null
                && key != null
                && paper.toAbsolutePath()
                        .normalize()
                        .equals(key.toAbsolutePath().normalize())) {
            throw new BadCall(Phrase.of("call.same-file"));
        }
        if (course != null && (standard != null || paper != null || key != null)) {
            throw new BadCall(Phrase.of("call.course"));
        }
        Topic topic = course != null
                ? TopicNames.parse("--course", course)
                : standard == null ? null : TopicNames.parse("--standard", standard);
        Round round = new Round(topic, difficulty, seed, language.wording());
        if (paper == null && key == null) {
            BufferedReader in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
            if (course != null && topic != null) {
                teach(Course.of(topic, language.wording()), in);
            }
            new Quiz(round, in, new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true)).run(count);
        } else {
            PrintedRound printed = new PrintedRound(round, count);
            write(paper, printed::questionsHtml);
            write(key, printed::keyHtml);
            terminal.print(round.heading() + "\n");
        }
        return ExitStatus.OK;
    }

    /** A person gets one step at a time. */
    private void teach(Course lessons, BufferedReader in) throws IOException {
        for (String step : lessons.texts()) {
            terminal.print(step + "\n");
            if (terminal.interactive()) {
                terminal.print(language.wording().say("course.go-on"));
                in.readLine();
            }
        }
    }

    private static void write(@Nullable Path file, Supplier<String> page) throws IOException {
        if (file != null) {
            new OutputFile(file, List.of()).write(out -> {
                out.write(page.get().getBytes(UTF_8));
                return file;
            });
        }
    }
}
