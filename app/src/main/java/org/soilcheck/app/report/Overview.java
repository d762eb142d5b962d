package org.soilcheck.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** What a report says first. It takes one pass over the run, and holds a line for each result but no working. */
public final class Overview {
    private final Basis basis;
    private final Wording wording;
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> projects = new LinkedHashSet<>();
    private final Referrers referrers = new Referrers();
    private final Summary summary;

    public Overview(Run run, Wording wording) {
        this(run, wording, result -> {});
    }

    /** The same, with each result also shown to the caller. */
    public Overview(Run run, Wording wording, Consumer<Result> also) {
        this.basis = run.basis();
        this.wording = wording;
        run.project().ifPresent(projects::add);
        summary = run.forEach(also.andThen(this::add));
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

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    public List<Line> lots() {
        return lines.stream().filter(Line::isLot).toList();
    }

    public List<Line> tests() {
        return lines.stream().filter(line -> !line.isLot()).toList();
    }

    /** The projects that the records name; empty if they name none. */
    public String projects() {
        return String.join("; ", projects);
    }

    /** What still needs doing, lots first. A superseded test needs nothing, nor a short one that its lot has absorbed. */
    public List<Line> open() {
        Set<String> accepted = lots().stream()
                .filter(lot -> lot.verdict() == Verdict.ACCEPTED)
                .map(Line::id)
                .collect(Collectors.toSet());
        return Stream.concat(lots().stream(), tests().stream())
                .filter(line -> line.supersededBy() == null && !line.obstacles().isEmpty())
                .filter(line -> line.verdict() != Verdict.REJECTED || !accepted.contains(line.lot()))
                .toList();
    }

    public List<Check> notices() {
        return basis.notices().stream().map(notice -> Check.of(notice, wording)).toList();
    }

    /** The sheet of one of the run's results. */
    public RecordSheet sheet(int place, Result result) {
        return RecordSheet.of(lines.get(place), result, referrers, wording);
    }

    private void add(Result result) {
        lines.add(Line.of(lines.size(), result, wording));
        referrers.add(result);
        if (result.worked() != null && result.worked().record().header().project() != null) {
            projects.add(result.worked().record().header().project());
        }
    }
}
