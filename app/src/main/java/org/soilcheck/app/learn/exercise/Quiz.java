package org.soilcheck.app.learn.exercise;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.soilcheck.app.learn.example.DataSheet;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** A round at the terminal. */
public final class Quiz {
    private record Mark(String clause, boolean right) {}

    private final Round round;
    private final Wording wording;
    private final BufferedReader in;
    private final PrintWriter out;

    public Quiz(Round round, BufferedReader in, PrintWriter out) {
        this.round = round;
        this.wording = round.wording();
        this.in = in;
        this.out = out;
    }

    public void run(int questions) throws IOException {
        out.println(round.heading());
        out.println(wording.say("train.how"));
        List<Mark> marks = new ArrayList<>();
        Set<String> missed = new HashSet<>();
        for (int place = 0; place < questions; place++) {
            Exercise exercise = round.exercise(place, missed);
            show(exercise, place, questions);
            Optional<Boolean> right = ask(exercise);
            if (right.isEmpty()) {
                break;
            }
            marks.add(new Mark(exercise.clause(), right.get()));
            if (right.get()) {
                missed.remove(exercise.rule());
            } else {
                missed.add(exercise.rule());
            }
            out.println(wording.say(
                    Phrase.of(right.get() ? "train.right" : "train.wrong").with("answer", exercise.answer())));
            exercise.working().forEach(line -> out.println("  " + line));
        }
        out.println();
        out.println(wording.say("train.score") + ": " + score(marks));
        marks.stream()
                .collect(Collectors.groupingBy(Mark::clause, TreeMap::new, Collectors.toList()))
                .forEach((clause, own) -> out.println("  " + score(own) + "  " + clause));
    }

    private void show(Exercise exercise, int place, int questions) {
        out.println();
        out.println(round.question(place, questions));
        DataSheet.inBrief(exercise.sheet(), wording).forEach(sheet -> out.println(sheet.text()));
        out.println(exercise.question());
        for (int i = 0; i < exercise.options().size(); i++) {
            out.println("  " + (i + 1) + ". " + exercise.options().get(i));
        }
    }

    /** Empty if the learner has stopped. */
    private Optional<Boolean> ask(Exercise exercise) throws IOException {
        while (true) {
            out.print("> ");
            out.flush();
            String typed = in.readLine();
            if (typed == null || typed.strip().equalsIgnoreCase("q")) {
                return Optional.empty();
            }
            Optional<Boolean> right = exercise.mark(typed);
            if (right.isPresent()) {
                return right;
            }
            out.println(exercise.hint());
        }
    }

    private static String score(List<Mark> marks) {
        return marks.stream().filter(Mark::right).count() + "/" + marks.size();
    }
}
