package org.soilcheck.rules.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Text;
import org.soilcheck.specs.text.Texts;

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
        return ofInput(rule, outcome, field, field == null ? null : Labels.ofField(field), cause, source);
    }

    /** The same, with what the user's file calls the field. */
    public static Finding ofInput(
            String rule,
            Outcome outcome,
            @Nullable String field,
            @Nullable Phrase called,
            Phrase cause,
            Source source) {
        Rule entry = Catalogue.BUILT_IN.get(rule);
        Phrase sentence = called == null
                ? cause
                : Phrase.of("input.in-field").with("field", called).with("cause", cause);
        Observation observation = new Observation(entry, null, outcome, null, null)
                .about(field)
                .saying(sentence)
                .remedy(ownRemedy(rule, cause));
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

    /** Its outcome for people. A fault of the input breaks no standard, and is not called so. */
    public Phrase outcomeLabel() {
        return Phrase.of(
                outcome == Outcome.FAIL && rule.family().equals("input") ? "outcome.input" : "outcome." + outcome);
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
        return observations.get(0).sentence().text().equals(new Text.Keyed("cause.no-file"));
    }

    /** A cause has a remedy of its own where the rule has one under the cause's name. */
    private static @Nullable String ownRemedy(String rule, Phrase cause) {
        String name = cause.text() instanceof Text.Keyed text
                ? text.key().substring(text.key().indexOf('.') + 1)
                : "";
        return Texts.find(Language.EN, rule + ".remedy." + name).isPresent() ? name : null;
    }

    List<Phrase> sentences() {
        return observations.stream().map(Observation::sentence).toList();
    }
}
