package org.soilcheck.app.report.output;

/** A run that the chosen format cannot hold. The message says which can. */
public final class TooManyResults extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooManyResults(String message) {
        super(message);
    }
}
