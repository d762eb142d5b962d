package org.soilcheck.rules.internal.session;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;

/**
 * What the DRL records its findings in. A key is a rule's id, or {@code rule/part}; it names the sentence, and the
 * limit if one has the same key.
 */
public final class Findings {
    private final ApplicableRules applicable;
    private final Observations recorded;

    Findings(ApplicableRules applicable, Observations recorded) {
        this.applicable = applicable;
        this.recorded = recorded;
    }

    public Observation pass(String key) {
        return add(key, Outcome.PASS, null);
    }

    public Observation pass(String key, Amount measured) {
        return add(key, Outcome.PASS, measured);
    }

    public Observation fail(String key) {
        return add(key, Outcome.FAIL, null);
    }

    public Observation fail(String key, Amount measured) {
        return add(key, Outcome.FAIL, measured);
    }

    public Observation warn(String key) {
        return add(key, Outcome.WARN, null);
    }

    public Observation warn(String key, Amount measured) {
        return add(key, Outcome.WARN, measured);
    }

    public Observation missing(String key) {
        return add(key, Outcome.MISSING, null);
    }

    public Observation missing(String key, Amount measured) {
        return add(key, Outcome.MISSING, measured);
    }

    /** Missing, on a doubt of our own that the engineer may waive. */
    public Observation hold(String key) {
        return missing(key).waivable();
    }

    public Observation hold(String key, Amount measured) {
        return missing(key, measured).waivable();
    }

    public Observation notChecked(String key) {
        return add(key, Outcome.NOT_CHECKED, null);
    }

    public Observation notApplicable(String key) {
        return add(key, Outcome.NOT_APPLICABLE, null);
    }

    /** Not checked, because an optional field was not given. */
    public void absent(String rule, String field) {
        notChecked(rule).about(field).saying(Phrase.of("reason.absent").with("field", Phrase.of("field." + field)));
    }

    /** Not checked, because the clause that would limit a field was not read. */
    public void notHeld(String rule, String field) {
        notChecked(rule)
                .about(field)
                .saying(Phrase.of("reason.limit-not-held").with("label", Phrase.of("field." + field)));
    }

    /** Not checked, so that one fault gives one finding. */
    public void skipBecauseOf(String rule, String because) {
        notChecked(rule).saying(Phrase.of("reason.stands-down").with("rule", Labels.ofRule(because)));
    }

    /** Adds a sentence to a rule's finding, whatever its outcome. */
    public void note(String rule, Phrase note) {
        recorded.notes.add(new Observations.Note(applicable.key(rule).index(), note));
    }

    /** Says that the outcome rests on how an unclear clause is read. */
    public void reading(String rule, String reading) {
        note(rule, reading(reading));
    }

    static Phrase reading(String id) {
        return Phrase.of("reason.reading").with("reading", Phrase.of("reading." + id + ".read"));
    }

    private Observation add(String key, Outcome outcome, @Nullable Amount measured) {
        ApplicableRules.Key named = applicable.key(key);
        Observation observation =
                new Observation(named.rule(), named.part(), outcome, measured, measured == null ? null : named.limit());
        if (named.index() >= 0) {
            recorded.add(new Observations.Line(named.index(), observation));
        }
        return observation;
    }
}
