package org.soilcheck.app.report.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/**
 * The counts of a run, with lots and tests apart and nothing that is superseded.
 *
 * @param kind {@code lots} or {@code tests}
 */
public record Tally(String kind, String name, Map<Verdict, Integer> counts) {
    /** The lots and the tests, of those that the run has. */
    public static List<Tally> of(Summary summary, Wording wording) {
        return Stream.of(
                        new Tally("lots", wording.say("report.lots"), summary.lots()),
                        new Tally("tests", wording.say("report.tests"), summary.tests()))
                .filter(tally -> !tally.counts().isEmpty())
                .toList();
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** As "Lots (5): 3 ACCEPTED, 2 REJECTED", with the given way to write a verdict. */
    public String text(Function<Verdict, String> verdict) {
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + verdict.apply(count.getKey()))
                .collect(Collectors.joining(", ", name + " (" + total() + "): ", ""));
    }
}
