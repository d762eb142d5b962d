package org.soilcheck.app.report.positions;

/** Positions cannot be drawn from what was given of a lot. The message is in the user's language. */
public final class BadLot extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadLot(String message) {
        super(message);
    }
}
