package org.soilcheck.intake.options;

import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** An option or a layout that cannot be used. */
public final class BadAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Phrase reason;

    /** Its message is the reason in English. */
    public BadAnswer(Phrase reason) {
        super(new Wording(Language.EN).say(reason));
        this.reason = reason;
    }

    /** To be put into either language. */
    public Phrase reason() {
        return reason;
    }
}
