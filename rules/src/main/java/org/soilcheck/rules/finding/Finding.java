package org.soilcheck.rules.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Text;

/**
 * What one rule found in one record.
 *
 * @param originalOutcome the outcome before the contract re-levelled it; null if it did not
 * @param observations those that gave the outcome; never empty
 * @param notes what else the reader should know, such as the reading of an unclear clause
 * @param source for a finding about input, the place of the fault
 */
public record Finding(
        Rule rule,
        Outcome outcome,
        @Nullable Outcome originalOutcome,
        Citation citation,
        List<Observation> observations,
        List<Phrase> notes,
        @Nullable Source source) {

    /** A finding about the input itself, such as {@code input.missing-field}. */
    public static Finding ofInput(String rule, Outcome outcome, @Nullable String field, Phrase cause, Source source) {
        Rule entry = Catalogue.BUILT_IN.get(rule);
        Phrase sentence = field == null
                ? cause
                : Phrase.of("input.in-field").with("field", field).with("cause", cause);
        Observation observation = new Observation(entry, null, outcome, null, null)
                .about(field)
                .saying(sentence)
                .remedy(isNoFile(cause) ? "no-file" : null);
        return new Finding(entry, outcome, null, entry.citation(), List.of(observation), List.of(), source);
    }

    /** The rule's id, which never changes. */
    public String id() {
        return rule.id();
    }

    /** The value that was held to the limit, if there is one. */
    public @Nullable Amount measured() {
        return observations.get(0).measured();
    }

    /** Null for a rule with no bounds. */
    public @Nullable Limit limit() {
        return observations.get(0).limit();
    }

    /** The path of the field concerned, such as {@code points[2].moisture}, if there is one. */
    public @Nullable String field() {
        return observations.get(0).field();
    }

    /** What was found, in words. */
    public String message(Language language) {
        return new Wording(language).message(this);
    }

    /** Null if the finding was not raised. */
    public @Nullable String remedy(Language language) {
        return new Wording(language).remedy(this);
    }

    /** Whether one of the contract's waivers turned it from a hold into a warning. */
    public boolean isWaived() {
        return outcome == Outcome.WARN && originalOutcome == Outcome.MISSING;
    }

    /** Whether it says that a file which was named is not there. */
    public boolean isOfAMissingFile() {
        return isNoFile(observations.get(0).sentence());
    }

    private static boolean isNoFile(Phrase cause) {
        return cause.text().equals(new Text.Keyed("cause.no-file"));
    }

    List<Phrase> sentences() {
        return observations.stream().map(Observation::sentence).toList();
    }
}
