package org.soilcheck.app.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.regex.Pattern;
import org.soilcheck.rules.finding.Phrase;

/** Sets every answer's safety headers, and keeps other sites from using a browser to reach a local server. */
record RequestGuard(boolean local) implements Handler {
    static final String POLICY_HEADER = "Content-Security-Policy";

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Pattern THIS_COMPUTER =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d{1,5})?");

    @Override
    public void handle(Context request) {
        request.header(POLICY_HEADER, POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        if (local) {
            requireThisComputer(request);
        }
    }

    static void requireThisComputer(Context request) {
        String host = requireNonNullElse(request.header("Host"), "");
        String origin = request.header("Origin");
        if (!THIS_COMPUTER.matcher(host).matches()) {
            throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.foreign-host"));
        }
        if (origin != null
                && !THIS_COMPUTER.matcher(origin.replaceFirst("^https?://", "")).matches()) {
            throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.foreign-origin"));
        }
    }
}
