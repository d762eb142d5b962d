package org.soilcheck.app.web;

import java.time.Duration;

/** What the server takes. All are ours. */
public final class ServerLimits {
    public static final int BODY_MEGABYTES = 16;
    public static final int FILES = 1000;

    /** Checks that run at once. Others wait their turn, and are refused after {@link #WAIT}. */
    public static final int AT_ONCE = 4;

    public static final Duration WAIT = Duration.ofSeconds(10);

    /** The page's checks that stay in memory, each until it has not been used for {@link #CHECK_LASTS}. */
    public static final int CHECKS_KEPT = 4;

    public static final Duration CHECK_LASTS = Duration.ofMinutes(10);

    /** How long running checks have to finish when the server is stopped. */
    public static final Duration FINISH = Duration.ofSeconds(60);

    private ServerLimits() {}
}
