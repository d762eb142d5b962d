package org.soilcheck.app.cli;

/** A call that cannot be carried out. The user sees the message, and the exit status is 2. */
final class BadCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadCall(String message) {
        super(message);
    }
}
