package org.soilcheck.rules.finding;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Text;

/** What one DRL rule saw. The rule that makes it adds the details; after that it does not change. */
public final class Observation {
    private final Rule rule;
    private final @Nullable String part;
    private final Outcome outcome;
    private final @Nullable Amount measured;
    private @Nullable Limit limit;
    private @Nullable Phrase sentence;
    private @Nullable String remedy;
    private @Nullable String field;
    private boolean waivable;

    /** A rule gets one from its global {@code findings}. */
    public Observation(
            Rule rule, @Nullable String part, Outcome outcome, @Nullable Amount measured, @Nullable Limit limit) {
        this.rule = rule;
        this.part = part;
        this.outcome = outcome;
        this.measured = measured;
        this.limit = limit;
    }

    /** Sets the bounds that the message's {@code {limit}} quotes. */
    public Observation against(Limit bounds) {
        limit = bounds;
        return this;
    }

    /** Fills a gap of the message with text that is not translated. */
    public Observation with(String name, String verbatim) {
        return saying(draft().with(name, verbatim));
    }

    /** Fills a gap with a number and its unit. */
    public Observation with(String name, Amount amount) {
        return saying(draft().with(name, amount));
    }

    /** Fills a gap with other words. */
    public Observation with(String name, Phrase phrase) {
        return saying(draft().with(name, phrase));
    }

    /** Replaces the rule's own sentence. */
    public Observation saying(Phrase phrase) {
        sentence = phrase;
        return this;
    }

    /** Chooses one of the rule's other remedies, or with null its usual one. */
    public Observation remedy(@Nullable String name) {
        remedy = name;
        return this;
    }

    /** Names the field concerned. */
    public Observation about(@Nullable String path) {
        field = path;
        return this;
    }

    /** Makes a hold one that the contract's waivers may turn into a warning. */
    public Observation waivable() {
        waivable = true;
        return this;
    }

    /** Whether a waiver can clear it. */
    public boolean isWaivable() {
        return waivable;
    }

    /** What to do about it. */
    public Text remedy() {
        return remedy == null ? rule.remedy() : rule.text("remedy." + remedy);
    }

    /** Which of the rule's checks or cases this is; null for the main one. */
    public @Nullable String part() {
        return part;
    }

    /** The outcome before any re-levelling by the contract. */
    public Outcome outcome() {
        return outcome;
    }

    /** The value that was held to the limit, if there is one. */
    public @Nullable Amount measured() {
        return measured;
    }

    /** Null where there are no bounds. */
    public @Nullable Limit limit() {
        return limit;
    }

    /** Null unless it is about one field. */
    public @Nullable String field() {
        return field;
    }

    /** The message, with its gaps filled. */
    public Phrase sentence() {
        Phrase said = draft();
        if (measured != null) {
            said = said.with("measured", measured);
            if (limit != null
                    && limit.unit().dimension() == measured.unit().dimension()
                    && limit.unit().forPeople() != measured.unit().forPeople()) {
                Phrase both =
                        Phrase.of("limit.also").with("value", measured).with("converted", measured.to(limit.unit()));
                said = draft().with("measured", both);
            }
        }
        return limit == null ? said : said.with("limit", limit.phrase());
    }

    private Phrase draft() {
        return sentence != null ? sentence : Phrase.of(rule.text(requireNonNullElse(part, "message")));
    }
}
