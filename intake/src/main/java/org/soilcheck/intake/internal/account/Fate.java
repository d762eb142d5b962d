package org.soilcheck.intake.internal.account;

import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.finding.Phrase;

/** What became of a filled cell. Where two apply, the later one here stands. */
public enum Fate implements Coded {
    /** Letterhead, headings, notes and signatures; or known to bear on no rule. */
    FURNITURE,
    /** The lab's own result or intermediate. */
    WORKING,
    /** By the user. */
    SET_ASIDE,
    /** A field of a record. */
    READ,
    UNREAD;

    public Phrase label() {
        return Phrase.of("intake.fate." + code());
    }
}
