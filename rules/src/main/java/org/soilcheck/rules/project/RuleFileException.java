package org.soilcheck.rules.project;

import org.soilcheck.rules.finding.Source;

/** A project's rule file that cannot be used. The message names the file and the line. */
public final class RuleFileException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Line 0 is the file as a whole. */
    public RuleFileException(String file, int line, String cause) {
        super(Source.of(file, line) + ": " + cause);
    }
}
