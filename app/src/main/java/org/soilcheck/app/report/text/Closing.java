package org.soilcheck.app.report.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Standing;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** What a long run ends with: its lots, those that are not accepted first, and what to do next. It is not for several threads. */
final class Closing {
    /** Ours: more results than this scroll off a screen. */
    static final int LONG_RUN = 20;

    private static final int MOST_LINES = 30;
    private static final int MOST_IDS = 5;

    private record LotLine(String id, Verdict verdict) {}

    /** A record, by its place in the run, with the remedies of the findings that keep it from being accepted. */
    private record Open(int place, String id, boolean lot, List<String> remedies) {}

    private static final Open NOTHING_TO_DO = new Open(0, "", false, List.of());

    private final Wording wording;
    private final List<LotLine> lots = new ArrayList<>();
    private final Standing<Open> standing = new Standing<>();

    /** A run has few different remedies, however many records. */
    private final Map<List<String>, List<String>> remedies = new HashMap<>();

    private int results;

    Closing(Wording wording) {
        this.wording = wording;
    }

    void add(Result result) {
        boolean lot = result.type() == RecordType.LOT;
        if (lot) {
            lots.add(new LotLine(result.name(), result.verdict()));
        }
        List<String> own = result.findings().stream()
                .filter(finding -> finding.outcome().decides())
                .map(finding -> requireNonNull(wording.remedy(finding)))
                .distinct()
                .toList();
        standing.add(
                result,
                own.isEmpty()
                        ? NOTHING_TO_DO
                        : new Open(results, result.name(), lot, remedies.computeIfAbsent(own, Function.identity())));
        results++;
    }

    /** With the way to write a verdict. */
    String text(Function<Verdict, String> verdict) {
        List<String> lotLines = lots.stream()
                .sorted(Comparator.comparing(lot -> lot.verdict() == Verdict.ACCEPTED))
                .limit(MOST_LINES)
                .map(lot -> verdict.apply(lot.verdict()) + "  " + TextReport.printable(lot.id()))
                .toList();
        Map<String, List<String>> waiting = new LinkedHashMap<>();
        standing.kept().stream()
                .sorted(Comparator.comparing((Open open) -> !open.lot()).thenComparingInt(Open::place))
                .forEach(open -> open.remedies()
                        .forEach(remedy -> waiting.computeIfAbsent(remedy, any -> new ArrayList<>())
                                .add(open.id())));
        List<String> actions = waiting.entrySet().stream()
                .limit(MOST_LINES)
                .map(action -> TextReport.printable(ids(action.getValue()) + ": " + action.getKey()))
                .toList();
        return section("report.lots", lotLines, lots.size()) + section("report.next", actions, waiting.size());
    }

    private String ids(List<String> ids) {
        return ids.size() <= MOST_IDS
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, MOST_IDS)) + " " + more(ids.size() - MOST_IDS);
    }

    private String section(String title, List<String> lines, int total) {
        return lines.isEmpty()
                ? ""
                : Stream.concat(
                                lines.stream(),
                                Stream.of(more(total - lines.size())).filter(any -> total > lines.size()))
                        .collect(Collectors.joining("\n  ", wording.say(title) + ":\n  ", "\n\n"));
    }

    private String more(int count) {
        return wording.say(Phrase.of("cli.more").with("count", count));
    }
}
