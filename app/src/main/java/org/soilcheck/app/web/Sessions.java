package org.soilcheck.app.web;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.register.Users;
import org.soilcheck.register.model.User;

/** Who is logged in. They are held in memory, so a restart ends them. */
final class Sessions {
    /** Ours: a working day. */
    static final Duration LASTS = Duration.ofHours(12);

    /** With the user as they were when they logged in. */
    record Session(User user, String csrf, Instant end) {}

    private final Map<String, Session> byCookie = new ConcurrentHashMap<>();
    private final Clock clock;

    Sessions(Clock clock) {
        this.clock = clock;
    }

    /** Returns the cookie's value. */
    String begin(User user) {
        byCookie.values().removeIf(this::isOver);
        String cookie = Users.secret();
        byCookie.put(cookie, new Session(user, Users.secret(), clock.instant().plus(LASTS)));
        return cookie;
    }

    Optional<Session> find(@Nullable String cookie) {
        return Optional.ofNullable(cookie).map(byCookie::get).filter(session -> !isOver(session));
    }

    void end(@Nullable String cookie) {
        Optional.ofNullable(cookie).ifPresent(byCookie::remove);
    }

    private boolean isOver(Session session) {
        return clock.instant().isAfter(session.end());
    }
}
