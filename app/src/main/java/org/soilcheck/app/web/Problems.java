package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Arrays;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.app.report.positions.BadLot;
import org.soilcheck.intake.options.BadAnswer;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** Answers a failure: with problem details (RFC 9457), or with a page where a person followed a link. */
public final class Problems {
    /** The page for a failure. */
    public record View(PageFrame frame, String detail) {}

    private static final String MEDIA_TYPE = "application/problem+json";
    private static final int DROP_CONNECTION = -1;

    private Problems() {}

    static void answer(Exception failure, Context request, PrintWriter log) {
        Problem problem = explain(failure);
        if (problem.status == HttpStatus.INTERNAL_SERVER_ERROR) {
            log.println("soilcheck: internal fault: " + failure);
        }
        if (failure instanceof RegisterException refusal && refusal.kind() == RegisterException.Kind.UNAVAILABLE) {
            log.println("soilcheck: " + refusal.getMessage());
        }
        if (request.res().isCommitted()) {
            drop(request);
            return;
        }
        request.res().resetBuffer();
        request.removeHeader("Content-Disposition").status(problem.status);
        if (problem.status == HttpStatus.SERVICE_UNAVAILABLE) {
            request.header("Retry-After", "5");
        }
        if (problem.status == HttpStatus.METHOD_NOT_ALLOWED && failure instanceof HttpResponseException refusal) {
            request.header("Allow", String.join(", ", refusal.getDetails().values()));
        }
        // The query itself may be what is wrong.
        Wording wording = new Wording(Arrays.stream(Language.values())
                .filter(language -> String.valueOf(request.queryString()).contains("lang=" + language.code()))
                .findFirst()
                .orElseGet(() -> Query.usualLanguage(request)));
        String detail = wording.say(problem.detail);
        boolean forAPerson = !request.path().startsWith("/api/")
                && requireNonNullElse(request.header("Accept"), "").contains("text/html");
        if (problem.status == HttpStatus.UNAUTHORIZED) {
            request.header("WWW-Authenticate", "Bearer");
        }
        if (forAPerson && problem.status == HttpStatus.UNAUTHORIZED) {
            Login.show(
                    request,
                    wording,
                    request.path() + (request.queryString() == null ? "" : "?" + request.queryString()),
                    "");
        } else if (forAPerson) {
            PageFrame.send(
                    request, "web/problem", new View(new PageFrame(wording, "", "/", Visitor.of(request)), detail));
        } else {
            request.contentType(MEDIA_TYPE).result(details(problem.status, detail));
        }
    }

    /** Jetty refuses a malformed request before any route sees it. */
    static boolean answerForJetty(Request request, Response response, Callback done) {
        HttpStatus status = HttpStatus.forStatus(response.getStatus());
        Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, MEDIA_TYPE).put("X-Content-Type-Options", "nosniff");
        response.write(
                true,
                ByteBuffer.wrap(details(
                        status, cause == null || status.isServerError() ? status.getMessage() : cause.toString())),
                done);
        return true;
    }

    private static byte[] details(HttpStatus status, String detail) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", status.getMessage())
                .put("status", status.getCode())
                .put("detail", detail)
                .toString()
                .getBytes(UTF_8);
    }

    private static Problem explain(Exception failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof UnsupportedCharsetException || failure instanceof IllegalCharsetNameException) {
            return new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, Phrase.of("problem.charset"));
        }
        if (failure instanceof RegisterException refusal) {
            return new Problem(
                    switch (refusal.kind()) {
                        case BAD_CALL -> HttpStatus.BAD_REQUEST;
                        case NOT_FOUND -> HttpStatus.NOT_FOUND;
                        case REFUSED -> HttpStatus.CONFLICT;
                        case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
                    },
                    // What the database says is for whoever runs the server, and goes to its log.
                    refusal.kind() == RegisterException.Kind.UNAVAILABLE
                            ? Phrase.of("problem.register")
                            : refusal.reason());
        }
        if (failure instanceof BadAnswer answer) {
            return new Problem(HttpStatus.BAD_REQUEST, answer.reason());
        }
        if (failure instanceof BadLot) {
            return new Problem(
                    HttpStatus.BAD_REQUEST,
                    Phrase.of("problem.as-said").with("text", String.valueOf(failure.getMessage())));
        }
        if (failure instanceof BadReport report) {
            return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, report.reason());
        }
        if (failure instanceof HttpResponseException refusal) {
            HttpStatus status = HttpStatus.forStatus(refusal.getStatus());
            return status == HttpStatus.NOT_FOUND
                    ? Problem.notFound()
                    : new Problem(status, Phrase.of("problem.as-said").with("text", status.getMessage()));
        }
        return failure instanceof IOException || failure instanceof UncheckedIOException
                ? new Problem(HttpStatus.BAD_REQUEST, Phrase.of("problem.cut-short"))
                : new Problem(HttpStatus.INTERNAL_SERVER_ERROR, Phrase.of("problem.500"));
    }

    /** Half a report must not look like a whole one. */
    private static void drop(Context request) {
        try {
            request.res().sendError(DROP_CONNECTION);
        } catch (IOException alreadyGone) {
            // Which is what was wanted.
        }
    }
}
