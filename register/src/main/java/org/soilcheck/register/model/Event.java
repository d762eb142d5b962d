package org.soilcheck.register.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.finding.Verdict;

/**
 * One step of the history.
 *
 * @param time in UTC, as ISO 8601
 * @param subject the record that a decision, a waiver or a signature is of; else empty, as is a reason that was not needed
 * @param hash of this event, all that it stored, and the hash before it
 */
public record Event(
        long number, String time, Kind kind, String actor, String subject, String reason, Detail detail, String hash) {
    /** What happened. */
    public enum Kind implements Coded {
        SUBMISSION,
        APPROVAL,
        DECLINE,
        WITHDRAWAL,
        WAIVER,
        SIGNATURE
    }

    /** A file that the event stored: one that was submitted, or the record as it was signed. */
    public record File(String name, String sha256) {}

    /** A lot whose verdict changed. It had none if it is new, and has none if it was withdrawn. */
    public record Move(
            String lot, @Nullable Verdict from, @Nullable Verdict to) {}

    /** A result that the event withdrew, or one that was not accepted and that it changed. */
    public record PoorResult(
            String test,
            String lot,
            Verdict verdict,
            @Nullable Double degree) {}

    /**
     * The rest of it. What does not apply to its kind is empty, or null.
     *
     * @param cleared unread input that a file sent again has replaced
     * @param version the one that was approved
     * @param rule the one that was waived
     * @param evidence a hash of the results that were signed
     */
    public record Detail(
            List<File> files,
            List<String> cleared,
            @Nullable Long version,
            @Nullable String rule,
            @Nullable Signer signer,
            @Nullable String evidence,
            String ruleSet,
            List<Move> moved,
            List<PoorResult> poor) {}
}
