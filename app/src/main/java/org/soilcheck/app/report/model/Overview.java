package org.soilcheck.app.report.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Standing;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;

/** What a report says first. It takes one pass over the run, and holds a line for each result but no working. */
public final class Overview {
    private final Basis basis;
    private final Wording wording;
    private final List<ResultLine> lines = new ArrayList<>();
    private final Set<String> projects = new LinkedHashSet<>();
    private final RelatedResults related = new RelatedResults();
    private final Standing<Integer> standing = new Standing<>();
    private final List<ReviewLine> differences = new ArrayList<>();
    private final Summary summary;

    public Overview(Run run, Wording wording) {
        this(run, wording, result -> {});
    }

    /** The same, with each result also shown to the caller. */
    public Overview(Run run, Wording wording, Consumer<Result> also) {
        this.basis = run.basis();
        this.wording = wording;
        run.project().ifPresent(projects::add);
        summary = run.forEach(
                also.andThen(this::add).andThen(result -> differences.addAll(ReviewLine.of(result, run, wording))));
    }

    public Wording wording() {
        return wording;
    }

    public Basis basis() {
        return basis;
    }

    public Summary summary() {
        return summary;
    }

    public List<ResultLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** What the laboratories report, beside what was recomputed. */
    public List<ReviewLine> differences() {
        return Collections.unmodifiableList(differences);
    }

    public List<ResultLine> lots() {
        return lines.stream().filter(ResultLine::isLot).toList();
    }

    public List<ResultLine> tests() {
        return lines.stream().filter(line -> !line.isLot()).toList();
    }

    /** The projects that the records name; empty if they name none. */
    public String projects() {
        return String.join("; ", projects);
    }

    /** What still needs doing, lots first. A superseded test needs nothing, nor a short one that its lot has absorbed. */
    public List<ResultLine> open() {
        Set<Integer> counting = standing.kept();
        return Stream.concat(lots().stream(), tests().stream())
                .filter(line ->
                        counting.contains(line.place()) && !line.obstacles().isEmpty())
                .toList();
    }

    public List<FindingText> notices() {
        return basis.notices().stream()
                .map(notice -> FindingText.of(notice, wording))
                .toList();
    }

    /** The sheet of one of the run's results. */
    public RecordSheet sheet(int place, Result result) {
        return RecordSheet.of(lines.get(place), result, related, wording);
    }

    private void add(Result result) {
        standing.add(result, lines.size());
        lines.add(ResultLine.of(lines.size(), result, wording));
        related.add(result);
        if (result.worked() != null && result.worked().record().header().project() != null) {
            projects.add(result.worked().record().header().project());
        }
    }
}
