package org.soilcheck.rules.internal.session;

import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;

/** Puts a waiver into words. */
public final class WaiverPhrases {
    private WaiverPhrases() {}

    /** The text of a key, with the waiver's record, rule and reason, and who gave it. */
    public static Phrase phrase(String key, Waiver waiver) {
        return Phrase.of(key)
                .with("record", waiver.record())
                .with("rule", Labels.ofRule(waiver.rule()))
                .with("reason", waiver.by() == null ? waiver.reason() : waiver.reason() + " — " + waiver.by());
    }
}
