package org.soilcheck.app.web;

import io.javalin.http.HttpStatus;
import org.soilcheck.rules.finding.Phrase;

/** A request that is refused, and why. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final HttpStatus status;
    final transient Phrase detail;

    Problem(HttpStatus status, Phrase detail) {
        super(null, null, false, false);
        this.status = status;
        this.detail = detail;
    }

    static Problem notFound() {
        return new Problem(HttpStatus.NOT_FOUND, Phrase.of("problem.404"));
    }
}
