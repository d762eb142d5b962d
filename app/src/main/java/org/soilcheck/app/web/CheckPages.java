package org.soilcheck.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.web.reading.ReadFiles;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.run.Run;

/** Checking files. The browser holds them, and sends them again for each sheet that is opened. */
public record CheckPages(Soilcheck checker) {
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
        Run run = checker.read(Uploads.of(request, read::add));
        PageFrame.send(
                request, "web/results", new Verdicts(new Overview(run, new Query(request).wording(), read::add), read));
    }

    void record(Context request) throws IOException {
        Query query = new Query(request);
        Run run = checker.read(Uploads.of(request));
        PageFrame.send(
                request, "web/opened", OpenedResult.of(run, query.number("place", 0, run.size() - 1), query.wording()));
    }
}
