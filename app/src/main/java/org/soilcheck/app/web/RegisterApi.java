package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.register.RegisterJson;
import org.soilcheck.app.report.register.RegisterWords;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.engine.input.Input;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.register.Register;
import org.soilcheck.register.Views;
import org.soilcheck.register.model.Listing;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.Road;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.Trend;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;

/** The register's part of the HTTP API. The page does all that it changes through these routes. */
record RegisterApi(Register register) {
    private static final String ROOT = "/api/v1/register/";
    private static final List<String> READING =
            List.of("lang", "by", "preview", "type", "decimal", "map", "ignore", "set");
    private static final int LONGEST_FORM = 100_000;

    private interface Decision {
        Object make(Query query, String id, String by);
    }

    void route(RoutesConfig routes, RequestLimiter limiter) {
        Views views = register.views();
        view(routes, "today", query -> views.today());
        view(routes, "lots", query -> lots(views, query), "q", "verdict", "page");
        view(routes, "tests", query -> tests(views, query), "q", "verdict", "page");
        view(routes, "road", query -> road(views, query), "from", "to");
        view(routes, "trends", query -> views.trends(by(query)), "by");
        view(routes, "history", query -> views.history(query.required("id")), "id");
        view(routes, "forms", query -> register.forms().all());
        routes.get(ROOT + "status", limiter.around(this::status));
        routes.get(ROOT + "export", limiter.around(this::export));
        routes.get(ROOT + "file", limiter.around(this::file));
        routes.post(
                ROOT + "submissions",
                Login.changing(
                        Role.SUBMITTER, limiter.around(request -> answer(request, submit(request, account -> {})))));
        routes.post(ROOT + "forms", Login.changing(Role.SUBMITTER, limiter.around(this::keepForm)));
        routes.post(ROOT + "signatures", Login.changing(Role.SUBMITTER, limiter.around(this::sign)));
        decision(
                routes,
                limiter,
                "approvals",
                (query, id, by) -> register.approve(
                        id,
                        query.text("version")
                                .map(any -> (long) query.number("version", 1, Query.LARGEST))
                                .orElse(null),
                        by,
                        query.required("reason")),
                "version");
        decision(routes, limiter, "declines", (query, id, by) -> register.decline(id, by, query.required("reason")));
        decision(
                routes, limiter, "withdrawals", (query, id, by) -> register.withdraw(id, by, query.required("reason")));
        decision(
                routes,
                limiter,
                "waivers",
                (query, id, by) -> register.waive(id, query.required("rule"), by, query.required("reason")),
                "rule");
    }

    static Listing lots(Views views, Query query) {
        return views.lots(query.text("q").orElse(""), verdict(query), page(query));
    }

    static Listing tests(Views views, Query query) {
        return views.tests(query.text("q").orElse(""), verdict(query), page(query));
    }

    static Road road(Views views, Query query) {
        return views.road(metres(query, "from"), metres(query, "to"));
    }

    static Trend.By by(Query query) {
        return query.choice("by", List.of(Trend.By.values())).orElse(Trend.By.SOURCE);
    }

    /** From 0, though an address counts from 1. */
    static int page(Query query) {
        return query.text("page").isEmpty() ? 0 : query.number("page", 1, Query.LARGEST) - 1;
    }

    /** Stores the files that a request brings, unless it asks for a preview. */
    Receipt submit(Context request, Consumer<Account> accounts) throws IOException {
        Query query = new Query(request);
        query.allowOnly(READING.toArray(String[]::new));
        List<Input> inputs = new Uploads.Batch(request).inputs(accounts);
        return query.flag("preview").orElse(false)
                ? register.preview(inputs, "?")
                : register.add(inputs, requireNonNull(Visitor.of(request)).name(query));
    }

    private void status(Context request) throws IOException {
        Query query = new Query(request);
        query.allowOnly("format", "report", "lot", "lang", "all");
        RegisterWords words = new RegisterWords(query.wording());
        Api.report(
                request, register::status, lot -> words.annex(register.views().standing(lot)));
    }

    private void export(Context request) throws IOException {
        new Query(request).allowOnly("lang");
        Api.attach(request.contentType(Format.JSONL.mediaType()), "register.jsonl");
        register.export(request.res().getOutputStream());
    }

    /** Always as a download, since it is a user's own file. */
    private void file(Context request) {
        Query query = new Query(request);
        query.allowOnly("sha256", "lang");
        request.header("Content-Disposition", "attachment")
                .contentType("application/octet-stream")
                .result(register.views().file(query.required("sha256")).orElseThrow(Problem::notFound));
    }

    private void keepForm(Context request) throws IOException {
        Query query = form(request, "replaces", "form");
        String form = query.text("form").orElse(null);
        if (form != null && form.length() > LONGEST_FORM) {
            throw new Problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    Phrase.of("cause.text-too-long").with("limit", LONGEST_FORM));
        }
        register.forms().replace(query.texts("replaces"), form);
        answer(request, register.forms().all());
    }

    private void sign(Context request) throws IOException {
        Query query = form(request, "id", "by", "as", "evidence");
        Visitor visitor = requireNonNull(Visitor.of(request));
        query.required("as");
        Signer as = query.choice("as", List.of(Signer.values())).orElseThrow();
        if (!visitor.maySignAs(as)) {
            throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.role"));
        }
        answer(
                request,
                register.sign(
                        query.required("id"),
                        visitor.name(query),
                        as,
                        query.text("evidence").orElse(null),
                        new RegisterWords(query.wording())::signedRecord));
    }

    private static void view(RoutesConfig routes, String name, Function<Query, Object> view, String... options) {
        routes.get(ROOT + name, request -> {
            Query query = new Query(request);
            query.allowOnly(withLanguage(options));
            answer(request, view.apply(query));
        });
    }

    private static void decision(
            RoutesConfig routes, RequestLimiter limiter, String name, Decision decision, String... options) {
        routes.post(ROOT + name, Login.changing(Role.ENGINEER, limiter.around(request -> {
            Query query = form(
                    request,
                    Stream.concat(Stream.of("id", "by", "reason"), Arrays.stream(options))
                            .toArray(String[]::new));
            answer(
                    request,
                    decision.make(
                            query,
                            query.required("id"),
                            requireNonNull(Visitor.of(request)).name(query)));
        })));
    }

    /** The fields may be in the query or in the body. */
    private static Query form(Context request, String... fields) throws IOException {
        Query query = new Query(request).withForm(new Uploads.Form(request).fields());
        query.allowOnly(withLanguage(fields));
        return query;
    }

    private static String[] withLanguage(String... names) {
        return Stream.concat(Arrays.stream(names), Stream.of("lang")).toArray(String[]::new);
    }

    private static @Nullable Verdict verdict(Query query) {
        return query.choice("verdict", List.of(Verdict.values())).orElse(null);
    }

    private static @Nullable Double metres(Query query, String name) {
        return query.text(name)
                .map(typed -> Optional.ofNullable(Chainage.of(typed).metres())
                        .orElseThrow(() -> new Problem(
                                HttpStatus.BAD_REQUEST,
                                Phrase.of("problem.chainage").with("name", typed)))
                        .doubleValue())
                .orElse(null);
    }

    private static void answer(Context request, Object view) throws IOException {
        request.contentType(Format.JSON.mediaType())
                .result(RegisterJson.of(view, new Query(request).wording()).getBytes(UTF_8));
    }
}
