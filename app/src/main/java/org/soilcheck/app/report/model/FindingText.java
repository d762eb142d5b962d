package org.soilcheck.app.report.model;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Citation;

/**
 * A finding, in words.
 *
 * @param cited its clause; for a fault of the input, its place
 * @param remedy null if it was not raised
 * @param relevelled the outcome before the contract changed it; null if it did not
 */
public record FindingText(
        String rule,
        Outcome outcome,
        String outcomeName,
        String title,
        boolean ours,
        String cited,
        String message,
        @Nullable String remedy,
        @Nullable Outcome relevelled) {
    public static FindingText of(Finding finding, Wording wording) {
        return new FindingText(
                finding.id(),
                finding.outcome(),
                wording.say(finding.outcomeLabel()),
                finding.rule().title().in(wording.language()),
                finding.citation().basis() == Citation.Basis.OURS,
                wording.placeOrClause(finding),
                wording.message(finding),
                wording.remedy(finding),
                finding.originalOutcome());
    }
}
