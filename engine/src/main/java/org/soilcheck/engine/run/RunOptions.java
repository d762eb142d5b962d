package org.soilcheck.engine.run;

/** How a run is watched, and whether its inputs are hashed for a report, which takes time on large ones. */
public record RunOptions(boolean hashed, Progress progress) {

    /** Hashed, and not watched. */
    public static final RunOptions DEFAULT = new RunOptions(true, Progress.NONE);
}
