package org.soilcheck.app.learn.plan;

/** What was typed of a soil cannot be read, or contradicts itself. The message is in the user's language. */
public final class BadGround extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadGround(String message) {
        super(message);
    }
}
