package org.soilcheck.app.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.engine.run.Run;

/**
 * The page's last few checks, so that opening one of their records does not check them all again. One is found only by sending the
 * same files with the same options, and it gives way when memory is short.
 */
final class RecentChecks {
    record Check(Run run, Overview overview) {}

    private final Cache<String, Check> checks = Caffeine.newBuilder()
            .maximumSize(ServerLimits.CHECKS_KEPT)
            .expireAfterAccess(ServerLimits.CHECK_LASTS)
            .scheduler(Scheduler.systemScheduler())
            .softValues()
            .build();

    void keep(Uploads.Batch files, Check check) {
        checks.put(files.fingerprint(), check);
    }

    @Nullable
    Check find(Uploads.Batch files) {
        return checks.getIfPresent(files.fingerprint());
    }
}
