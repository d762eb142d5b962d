package org.soilcheck.app.cli;

import java.util.Set;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Verdict;

/** The exit statuses. The first that applies is given. */
public final class ExitStatus {
    public static final int INTERNAL_FAULT = 70;
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 1;
    public static final int INCOMPLETE = 3;
    public static final int OK = 0;

    private ExitStatus() {}

    public static int of(Summary summary) {
        Set<Verdict> standing = summary.standing();
        if (summary.internalFaults() > 0) {
            return INTERNAL_FAULT;
        }
        if (summary.total() == 0 || standing.contains(Verdict.UNREADABLE)) {
            return BAD_INPUT;
        }
        if (standing.contains(Verdict.NONCONFORMING) || standing.contains(Verdict.REJECTED)) {
            return FAILED;
        }
        return standing.contains(Verdict.INCOMPLETE) ? INCOMPLETE : OK;
    }
}
