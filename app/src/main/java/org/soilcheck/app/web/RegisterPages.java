package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.app.web.reading.ReadFiles;
import org.soilcheck.engine.RecordType;
import org.soilcheck.register.Register;
import org.soilcheck.register.Views;
import org.soilcheck.register.model.History;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.Listing;
import org.soilcheck.register.model.LotStanding;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.Road;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.Today;
import org.soilcheck.register.model.Trend;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Wording;

/** The register's pages. */
public record RegisterPages(Register register) {
    /** The day's work. */
    public record TodayPage(PageFrame frame, Today today) {}

    /** A page of lots or of tests, from 0. */
    public record ListPage(PageFrame frame, Listing listing, String text, String verdict, int page) {
        /** The address of another page of the same search. */
        public String at(int other) {
            return frame.to("/register/%s?q=%s&verdict=%s&page=%d"
                    .formatted(
                            frame.section(),
                            URLEncoder.encode(text, UTF_8),
                            URLEncoder.encode(verdict, UTF_8),
                            other + 1));
        }
    }

    /** Layers against chainage. */
    public record RoadPage(PageFrame frame, Road road) {
        public static final int WIDTH = 1000;

        /** Where a chainage falls in the drawing. */
        public double x(@Nullable Double metres) {
            return Drawing.tenths(WIDTH
                    * Math.max(0, Math.min(1, (requireNonNull(metres) - road.from()) / (road.to() - road.from()))));
        }

        /** Round chainages, at most eight. */
        public List<Double> ticks() {
            double length = road.to() - road.from();
            double step = DoubleStream.iterate(1, power -> 10 * power)
                    .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
                    .filter(each -> length / each <= 8)
                    .findFirst()
                    .orElseThrow();
            return DoubleStream.iterate(Math.ceil(road.from() / step) * step, at -> at <= road.to(), at -> at + step)
                    .limit(9)
                    .boxed()
                    .toList();
        }

        /** The address of the stretch before this one, or after it. */
        public String beside(int direction) {
            double length = road.to() - road.from();
            long from = Math.round(Math.max(0, road.from() + direction * length));
            return frame.to("/register/road?from=" + from + "&to=" + Math.round(from + length));
        }
    }

    /** K over time. */
    public record TrendPage(PageFrame frame, Trend.By by, List<Trend> trends) {}

    /** One record. What has no verdict has no sheet, and only a lot has a standing. */
    public record RecordPage(
            PageFrame frame,
            History history,
            @Nullable OpenedResult opened,
            @Nullable LotStanding standing) {
        /** The holds that a waiver could clear. */
        public List<Finding> waivable() {
            return opened == null
                    ? List.of()
                    : opened.result().raised().stream()
                            .filter(finding -> finding.outcome() == Outcome.MISSING
                                    && finding.observations().stream().allMatch(Observation::isWaivable))
                            .toList();
        }
    }

    /** What some files would change, and how they were read. */
    public record Preview(Receipt receipt, boolean stored, ReadFiles read, Visitor visitor, Wording wording) {}

    void route(RoutesConfig routes, RequestLimiter limiter) {
        Views views = register.views();
        routes.get(
                "/",
                request -> PageFrame.send(
                        request, "register/today", new TodayPage(PageFrame.of(request, "today"), views.today())));
        routes.get("/register/lots", request -> list(request, "lots", RegisterApi.lots(views, new Query(request))));
        routes.get("/register/tests", request -> list(request, "tests", RegisterApi.tests(views, new Query(request))));
        routes.get(
                "/register/road",
                request -> PageFrame.send(
                        request,
                        "register/road",
                        new RoadPage(PageFrame.of(request, "road"), RegisterApi.road(views, new Query(request)))));
        routes.get("/register/trends", request -> {
            Trend.By by = RegisterApi.by(new Query(request));
            PageFrame.send(
                    request, "register/trends", new TrendPage(PageFrame.of(request, "trends"), by, views.trends(by)));
        });
        routes.get("/register/record", limiter.around(this::record));
        routes.get("/register/submit", request -> CheckPages.start(request, "submit"));
        routes.post("/register/submit", Login.changing(Role.SUBMITTER, limiter.around(this::submit)));
    }

    private static void list(Context request, String section, Listing listing) {
        Query query = new Query(request);
        PageFrame.send(
                request,
                "register/list",
                new ListPage(
                        PageFrame.of(request, section),
                        listing,
                        query.text("q").orElse(""),
                        query.text("verdict").orElse(""),
                        RegisterApi.page(query)));
    }

    private void record(Context request) {
        History history = register.views().history(new Query(request).required("id"));
        Listed listed = history.record();
        PageFrame frame = PageFrame.of(request, listed != null && listed.signing() != null ? "lots" : "tests");
        OpenedResult opened = listed == null || listed.verdict() == null
                ? null
                : OpenedResult.of(register.views().around(history.id()), history.id(), frame.wording())
                        .orElse(null);
        PageFrame.send(
                request,
                "register/record",
                new RecordPage(
                        frame,
                        history,
                        opened,
                        opened != null && opened.result().type() == RecordType.LOT
                                ? register.views().standing(opened.result())
                                : null));
    }

    private void submit(Context request) throws IOException {
        Query query = new Query(request);
        ReadFiles read = new ReadFiles();
        Receipt receipt = new RegisterApi(register).submit(request, read::add);
        receipt.problems().forEach(read::add);
        PageFrame.send(
                request,
                "register/preview",
                new Preview(
                        receipt,
                        !query.flag("preview").orElse(false),
                        read,
                        requireNonNull(Visitor.of(request)),
                        query.wording()));
    }
}
