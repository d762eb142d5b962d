package org.soilcheck.app.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.soilcheck.rules.finding.Phrase;

/** Lets a few requests work at once. It comes before a body is read, so it also bounds the memory. */
final class RequestLimiter {
    private final int places;
    private final Duration wait;
    private final Semaphore free;
    private volatile boolean open = true;

    RequestLimiter(int places, Duration wait) {
        this.places = places;
        this.wait = wait;
        free = new Semaphore(places, true);
    }

    Handler around(Handler work) {
        return request -> {
            if (!open) {
                throw new Problem(HttpStatus.SERVICE_UNAVAILABLE, Phrase.of("problem.stopping"));
            }
            if (!free.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Problem(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        Phrase.of("problem.busy").with("limit", places));
            }
            try {
                work.handle(request);
            } catch (OutOfMemoryError e) {
                throw new Problem(HttpStatus.SERVICE_UNAVAILABLE, Phrase.of("problem.memory"));
            } finally {
                free.release();
            }
        };
    }

    boolean isOpen() {
        return open;
    }

    /** Returns when all who are inside or already waiting are done, or the time is up. */
    void close(Duration patience) {
        open = false;
        try {
            if (free.tryAcquire(places, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                free.release(places);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
