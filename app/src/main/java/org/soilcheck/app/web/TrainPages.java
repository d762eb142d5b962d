package org.soilcheck.app.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.app.learn.exercise.Exercise;
import org.soilcheck.app.learn.exercise.PrintedRound;
import org.soilcheck.app.learn.exercise.Round;
import org.soilcheck.app.learn.handbook.Course;

/** Exercises. The browser keeps the learner's place and misses, and sends them with each request. */
public final class TrainPages {
    public static final int LAST_SEED = 999_999_999;

    /** The page before a round. */
    public record Start(PageFrame frame) {}

    /**
     * An exercise, asked or marked.
     *
     * @param right null until an answer is given that can be marked
     */
    public record Question(
            Round round,
            String heading,
            Exercise exercise,
            String answer,
            @Nullable Boolean right) {}

    /** A standard's course. */
    public record CoursePage(PageFrame frame, Course course) {}

    private TrainPages() {}

    static void start(Context request) {
        PageFrame.send(request, "web/train", new Start(PageFrame.of(request, "train")));
    }

    static void course(Context request) {
        PageFrame frame = PageFrame.of(request, "train");
        Topic topic = Topic.named(request.pathParam("topic")).orElseThrow(Problem::notFound);
        PageFrame.send(request, "web/course", new CoursePage(frame, Course.of(topic, frame.wording())));
    }

    static void question(Context request) {
        Query query = new Query(request);
        Round round = round(query);
        int count = count(query);
        int place = query.number("place", 0, count - 1);
        Exercise exercise = round.exercise(
                place, Set.copyOf(List.of(query.text("missed").orElse("").split(",", -1))));
        String answer = query.text("answer").orElse("");
        PageFrame.send(
                request,
                "web/question",
                new Question(
                        round,
                        round.question(place, count),
                        exercise,
                        answer,
                        exercise.mark(answer).orElse(null)));
    }

    static void print(Context request, Function<PrintedRound, String> page) {
        Query query = new Query(request);
        PageFrame.sendPrintable(request, page.apply(new PrintedRound(round(query), count(query))));
    }

    private static int count(Query query) {
        return query.number("count", 1, Round.MOST_QUESTIONS);
    }

    private static Round round(Query query) {
        return new Round(
                query.choice("topic", List.of(Topic.values())).orElse(null),
                query.choice("difficulty", List.of(Difficulty.values())).orElse(Difficulty.MEDIUM),
                query.number("seed", 0, LAST_SEED),
                query.wording());
    }
}
