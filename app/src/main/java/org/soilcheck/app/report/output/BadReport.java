package org.soilcheck.app.report.output;

import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** A report that cannot be written as it was asked for. It is thrown before anything is written. */
public final class BadReport extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase reason;

    public BadReport(Phrase reason) {
        super(new Wording(Language.EN).say(reason));
        this.reason = reason;
    }

    public Phrase reason() {
        return reason;
    }
}
