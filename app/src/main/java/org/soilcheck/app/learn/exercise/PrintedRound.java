package org.soilcheck.app.learn.exercise;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.soilcheck.app.report.html.Printable;
import org.soilcheck.app.report.html.Templates;

/** A round as a page to print, and its answer key. */
public record PrintedRound(Round round, int questions) {
    public String questionsHtml() {
        return page("train.paper", "train/paper");
    }

    public String keyHtml() {
        return page("train.key", "train/key");
    }

    public List<Exercise> exercises() {
        return IntStream.range(0, questions)
                .mapToObj(place -> round.exercise(place, Set.of()))
                .toList();
    }

    private String page(String title, String template) {
        return Printable.forBrowser(round.wording().say(title), round.wording().language())
                        .start()
                + Templates.render(template, this)
                + Printable.END;
    }
}
