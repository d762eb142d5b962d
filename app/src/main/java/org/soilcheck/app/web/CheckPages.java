package org.soilcheck.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.web.RecentChecks.Check;
import org.soilcheck.app.web.reading.ReadFiles;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;

/** Checking files. The browser holds them, and sends them again for each sheet that is opened. */
public final class CheckPages {
    private final Soilcheck checker;
    private final RecentChecks recent = new RecentChecks();

    CheckPages(Soilcheck checker) {
        this.checker = checker;
    }

    /** The page before any file is chosen. */
    public record Start(PageFrame frame, String tooLarge) {}

    /** The verdicts of a run, and how its sheets were read. */
    public record Verdicts(Overview overview, ReadFiles read) {
        /** The reports that would have something in them. */
        public List<ReportKind> reports() {
            return Stream.of(ReportKind.LOT, ReportKind.SUMMARY, ReportKind.REVIEW, ReportKind.FULL)
                    .filter(kind -> !(kind == ReportKind.LOT && overview.lots().isEmpty())
                            && !(kind == ReportKind.REVIEW
                                    && overview.differences().isEmpty()))
                    .toList();
        }
    }

    /** The same page takes files to check, or to submit to a register. */
    static void start(Context request, String section) {
        PageFrame frame = PageFrame.of(request, section);
        PageFrame.send(request, "web/check", new Start(frame, frame.wording().say(Uploads.tooLarge())));
    }

    void results(Context request) throws IOException {
        ReadFiles read = new ReadFiles();
        Check check = check(new Uploads.Batch(request), new Query(request).wording(), read);
        PageFrame.send(request, "web/results", new Verdicts(check.overview(), read));
    }

    void record(Context request) throws IOException {
        Query query = new Query(request);
        Uploads.Batch files = new Uploads.Batch(request);
        Check kept = recent.find(files);
        Check check = kept != null ? kept : check(files, query.wording(), new ReadFiles());
        int place = query.number("place", 0, check.run().size() - 1);
        PageFrame.send(
                request,
                "web/opened",
                new OpenedResult(check.overview(), place, check.run().result(place)));
    }

    private Check check(Uploads.Batch files, Wording wording, ReadFiles read) throws IOException {
        Run run = checker.read(files.inputs(read::add));
        Check check = new Check(run, new Overview(run, wording, read::add));
        recent.keep(files, check);
        return check;
    }
}
