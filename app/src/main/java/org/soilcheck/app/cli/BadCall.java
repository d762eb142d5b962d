package org.soilcheck.app.cli;

import org.soilcheck.rules.finding.Phrase;

/** A call that cannot be carried out. The user sees the reason, and the exit status is 2. */
final class BadCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Phrase reason;

    BadCall(Phrase reason) {
        this.reason = reason;
    }

    /** With a reason that is already in the user's language. */
    static BadCall saying(String reason) {
        return new BadCall(Phrase.of("problem.as-said").with("text", reason));
    }

    static BadCall outOfRange(String option, long least, long most) {
        return new BadCall(Phrase.of("call.range")
                .with("option", option)
                .with("least", least)
                .with("most", most));
    }

    static BadCall ofFile(String reason, Object file) {
        return new BadCall(Phrase.of("call." + reason).with("file", file.toString()));
    }
}
