package org.soilcheck.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Tally;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Provisions;
import org.soilcheck.specs.Rule;

/** Gathers the observations on one record, and merges them into one finding for each rule. */
final class Ledger {
    private static final class Page {
        private final Rule rule;
        private final List<Observation> observations = new ArrayList<>(2);
        private List<Phrase> notes = List.of();

        Page(Rule rule) {
            this.rule = rule;
        }
    }

    private final Map<String, Page> pages = new LinkedHashMap<>(64);
    private final Provisions provisions;
    private final Contract contract;

    Ledger(List<Rule> rules, Provisions provisions, Contract contract) {
        rules.forEach(rule -> pages.put(rule.id(), new Page(rule)));
        this.provisions = provisions;
        this.contract = contract;
    }

    Observation add(String key, Outcome outcome, @Nullable Amount measured, @Nullable Limit limit) {
        int slash = key.indexOf('/');
        String id = slash < 0 ? key : key.substring(0, slash);
        Page page = pages.get(id);
        Observation observation = new Observation(
                page == null ? Catalogue.BUILT_IN.get(id) : page.rule,
                slash < 0 ? null : key.substring(slash + 1),
                outcome,
                measured,
                limit);
        // Shared DRL speaks for rules that this type of record, or its edition, does not have.
        if (page != null && citation(page.rule) != null) {
            page.observations.add(observation);
        }
        return observation;
    }

    void note(String rule, Phrase note) {
        Page page = pages.get(rule);
        if (page != null && citation(page.rule) != null) {
            page.notes = Stream.concat(page.notes.stream(), Stream.of(note)).toList();
        }
    }

    /** Counts the outcomes so far. */
    Tally tally(boolean lot) {
        int breaches = 0;
        int gaps = 0;
        int shortfalls = 0;
        int met = 0;
        for (Page page : pages.values()) {
            Outcome outcome = gravest(page);
            boolean acceptance = page.rule.id().startsWith("acceptance.");
            breaches += outcome == Outcome.FAIL && !acceptance ? 1 : 0;
            shortfalls += outcome == Outcome.FAIL && acceptance ? 1 : 0;
            gaps += outcome == Outcome.MISSING ? 1 : 0;
            met += outcome == Outcome.PASS && acceptance ? 1 : 0;
        }
        return new Tally(lot, breaches, gaps, shortfalls, met);
    }

    /** One finding for each rule, in the catalogue's order. */
    List<Finding> close(@Nullable String contractClause) {
        List<Finding> findings = new ArrayList<>(pages.size());
        for (Page page : pages.values()) {
            Citation citation = citation(page.rule);
            if (page.observations.isEmpty()) {
                page.observations.add(silence(page.rule, citation));
            }
            citation = requireNonNullElse(citation, page.rule.citation());
            findings.add(merge(
                    page, citation.basis() == Citation.Basis.CONTRACT ? Citation.contract(contractClause) : citation));
        }
        return findings;
    }

    private Observation silence(Rule rule, @Nullable Citation citation) {
        if (citation != null && citation.basis() != Citation.Basis.PROJECT) {
            throw new IllegalStateException("No branch of " + rule.id() + " decided");
        }
        return new Observation(rule, null, Outcome.NOT_APPLICABLE, null, null)
                .saying(Phrase.of(citation == null ? "reason.not-stated" : "reason.not-fired"));
    }

    private Finding merge(Page page, Citation citation) {
        Outcome outcome = gravest(page);
        Relevel relevel = contract.relevelled().get(page.rule.id());
        List<Observation> deciding = new ArrayList<>(1);
        List<Phrase> notes = new ArrayList<>(page.notes);
        Outcome original = Outcome.NOT_APPLICABLE;
        for (Observation observation : page.observations) {
            original = graver(original, observation.outcome());
            if (level(observation.outcome(), relevel) == outcome
                    && (outcome.isRaised() || isNewPart(observation, deciding))) {
                deciding.add(observation);
            } else if (outcome == Outcome.PASS && observation.outcome() == Outcome.NOT_CHECKED) {
                notes.add(observation.sentence());
            }
        }
        if (citation.basis() == Citation.Basis.OURS && deciding.get(0).limit() != null) {
            notes.add(Phrase.of("reason.ours"));
        }
        if (original != outcome) {
            notes.add(relevelled(requireNonNull(relevel)));
        }
        return new Finding(page.rule, outcome, original == outcome ? null : original, citation, deciding, notes, null);
    }

    /** Five points that all pass need one sentence, not five. */
    private static boolean isNewPart(Observation observation, List<Observation> kept) {
        for (Observation other : kept) {
            if (Objects.equals(other.part(), observation.part())
                    && Objects.equals(other.field(), observation.field())) {
                return false;
            }
        }
        return true;
    }

    private static Phrase relevelled(Relevel relevel) {
        return Phrase.of("reason.contract-" + relevel.level().code()).with("reason", relevel.aside());
    }

    private Outcome gravest(Page page) {
        Relevel relevel = contract.relevelled().get(page.rule.id());
        Outcome gravest = Outcome.NOT_APPLICABLE;
        for (Observation observation : page.observations) {
            gravest = graver(gravest, level(observation.outcome(), relevel));
        }
        return gravest;
    }

    private static Outcome graver(Outcome one, Outcome other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    private static Outcome level(Outcome outcome, @Nullable Relevel relevel) {
        if (relevel == null) {
            return outcome;
        }
        return switch (relevel.level()) {
            case WARN -> outcome == Outcome.FAIL ? Outcome.WARN : outcome;
            case FAIL -> outcome == Outcome.WARN ? Outcome.FAIL : outcome;
            case REQUIRE -> outcome == Outcome.NOT_CHECKED ? Outcome.MISSING : outcome;
        };
    }

    private @Nullable Citation citation(Rule rule) {
        return rule.citation().basis() == Citation.Basis.PROJECT ? rule.citation() : provisions.citation(rule.id());
    }
}
