package org.soilcheck.rules.internal.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.general.FindingCounts;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;

/** Merges the observations on one record into one finding for each rule. */
final class FindingsMerger {
    private static final Phrase OURS = Phrase.of("reason.ours");

    private final ApplicableRules applicable;
    private final Observations recorded;
    private final Map<String, Waiver> waivers;
    private final boolean anyWaiver;

    private final Tally tally;
    private int counted;

    /** The notes that there were when the record ended. */
    private int noted;

    private Function<String, Citation> ofContract = any -> Citation.contract(null);

    FindingsMerger(ApplicableRules applicable, Observations recorded, Map<String, Waiver> waivers) {
        this.waivers = waivers;
        anyWaiver = !waivers.isEmpty();
        tally = new Tally(applicable);
        this.applicable = applicable;
        this.recorded = recorded;
    }

    /** Counts the outcomes so far. */
    FindingCounts count(boolean lot) {
        countNewLines();
        return tally.counts(lot);
    }

    /** Ends the record. The function gives, by its id, what a rule that rests on the contract cites. */
    List<Finding> finish(Function<String, Citation> citations) {
        ofContract = citations;
        noted = recorded.notes.size();
        countNewLines();
        tally.requireEveryRuleDecided();
        return new FindingList(this, applicable.items.length);
    }

    /** One finding for each rule, in the catalogue's order. */
    List<Finding> all() {
        return IntStream.range(0, tally.outcomes.length).mapToObj(this::finding).toList();
    }

    /** Those of them that were raised. */
    List<Finding> raised() {
        List<Finding> raised = List.of();
        for (int index = 0; index < tally.outcomes.length; index++) {
            raised = tally.outcomes[index].isRaised() ? appended(raised, finding(index)) : raised;
        }
        return List.copyOf(raised);
    }

    private Finding finding(int index) {
        Observations.Line line = tally.last[index] != null ? tally.last[index] : unspoken(index);
        List<Phrase> notes = notesOn(index);
        boolean alone = !tally.several[index] && notes.isEmpty() && !anyWaiver;
        Finding known = alone ? line.alone : null;
        return known != null ? known : finding(line, alone, notes);
    }

    private Finding finding(Observations.Line last, boolean alone, List<Phrase> notes) {
        ApplicableRules.Item item = applicable.items[last.index];
        Citation citation = item.unread() != null
                ? new Citation(Citation.Basis.STANDARD, item.unread().name(), null)
                : requireNonNullElse(item.citation(), item.rule().citation());
        boolean byContract = citation.basis() == Citation.Basis.CONTRACT;
        List<Observation> observations = List.of();
        for (int i = 0; !alone && i < counted; i++) {
            Observations.Line line = recorded.line(i);
            observations = line.index == last.index ? appended(observations, line.observation) : observations;
        }
        Finding finding = merge(
                item,
                observations.isEmpty() ? List.of(last.observation) : observations,
                notes,
                byContract ? ofContract.apply(item.rule().id()) : citation);
        if (alone && !byContract) {
            last.alone = finding;
        }
        return finding;
    }

    private void countNewLines() {
        for (; counted < recorded.size(); counted++) {
            Observations.Line line = recorded.line(counted);
            ApplicableRules.Item item = applicable.items[line.index];
            tally.add(line, anyWaiver ? level(item, line.observation) : item.level(line.outcome));
        }
    }

    private Outcome level(ApplicableRules.Item item, Observation observation) {
        return observation.isWaivable() && waivers.containsKey(item.rule().id())
                ? Outcome.WARN
                : item.level(observation.outcome());
    }

    private Observations.Line unspoken(int index) {
        Observations.Line line = applicable.unspoken[index];
        if (line == null) {
            line = new Observations.Line(index, unspoken(applicable.items[index]));
            applicable.unspoken[index] = line;
        }
        return line;
    }

    private static Observation unspoken(ApplicableRules.Item item) {

        if (item.unread() != null) {
            return new Observation(item.rule(), null, Outcome.NOT_CHECKED, null, null)
                    .saying(Phrase.of("reason.not-held")
                            .with("standard", item.unread().name()));
        }
        return new Observation(item.rule(), null, Outcome.NOT_APPLICABLE, null, null)
                .saying(Phrase.of(item.citation() == null ? "reason.not-stated" : "reason.not-fired"));
    }

    private Finding merge(
            ApplicableRules.Item item, List<Observation> observations, List<Phrase> added, Citation citation) {
        Outcome outcome = Outcome.NOT_APPLICABLE;
        Outcome original = Outcome.NOT_APPLICABLE;
        for (int i = 0; i < observations.size(); i++) {
            original = graver(original, observations.get(i).outcome());
            outcome = graver(outcome, level(item, observations.get(i)));
        }
        if (original.isRaised() && observations.size() > 1) {
            requireAgreement(item.rule(), observations);
        }
        List<Observation> deciding = observations.size() == 1 ? observations : deciding(item, observations, outcome);
        List<Phrase> notes = added;
        for (int i = 0; outcome == Outcome.PASS && i < observations.size(); i++) {
            notes = observations.get(i).outcome() == Outcome.NOT_CHECKED
                    ? appended(notes, observations.get(i).sentence())
                    : notes;
        }
        for (int i = 0; i < item.notes().size() && (outcome == Outcome.PASS || original.isRaised()); i++) {
            notes = appended(notes, item.notes().get(i));
        }
        if (citation.basis() == Citation.Basis.OURS && deciding.get(0).limit() != null) {
            notes = appended(notes, OURS);
        }
        Waiver waiver = anyWaiver ? waivers.get(item.rule().id()) : null;
        boolean waived = waiver != null && original == Outcome.MISSING && outcome == Outcome.WARN;
        if (waived) {
            notes = appended(notes, WaiverPhrases.phrase("reason.waived", requireNonNull(waiver)));
        } else if (waiver != null && outcome.decides()) {
            notes = appended(notes, Phrase.of("reason.not-waivable"));
        } else if (outcome == Outcome.MISSING && deciding.stream().allMatch(Observation::isWaivable)) {
            notes = appended(
                    notes, Phrase.of("reason.waivable").with("rule", item.rule().id()));
        }
        if (original != outcome && !waived) {
            Relevel relevel = requireNonNull(item.relevel());
            notes = appended(
                    notes,
                    Phrase.of("reason.contract-" + relevel.level().code()).with("reason", relevel.aside()));
        }
        return new Finding(
                item.rule(), outcome, original == outcome ? null : original, citation, deciding, notes, null);
    }

    /** Two branches that overlap at a limit are as much a fault of the DRL as a gap between them. */
    private static void requireAgreement(Rule rule, List<Observation> observations) {
        record Check(@Nullable String part, Amount measured, Limit limit) {}
        Map<Check, Boolean> raised = new HashMap<>();
        for (Observation seen : observations) {
            if (seen.measured() != null && seen.limit() != null) {
                Boolean earlier = raised.put(
                        new Check(seen.part(), seen.measured(), seen.limit()),
                        seen.outcome().isRaised());
                if (earlier != null && earlier != seen.outcome().isRaised()) {
                    throw new IllegalStateException("Two branches of " + rule.id() + " disagree on " + seen.measured());
                }
            }
        }
    }

    /** Every observation that raised the finding; but five points that all pass need one sentence, not five. */
    private List<Observation> deciding(ApplicableRules.Item item, List<Observation> observations, Outcome outcome) {
        List<Observation> kept = new ArrayList<>();
        for (Observation observation : observations) {
            if (level(item, observation) == outcome && (outcome.isRaised() || isNewPart(observation, kept))) {
                kept.add(observation);
            }
        }
        return kept;
    }

    private static boolean isNewPart(Observation observation, List<Observation> kept) {
        for (Observation other : kept) {
            if (Objects.equals(other.part(), observation.part())
                    && Objects.equals(other.field(), observation.field())) {
                return false;
            }
        }
        return true;
    }

    private List<Phrase> notesOn(int index) {
        List<Phrase> notes = List.of();
        for (int i = 0; i < noted; i++) {
            Observations.Note note = recorded.notes.get(i);
            notes = note.index() == index ? appended(notes, note.phrase()) : notes;
        }
        return notes;
    }

    /** Most lists here stay empty or single, so a growable one is made only for a second item. */
    private static <T> List<T> appended(List<T> list, T item) {
        if (list.isEmpty()) {
            return List.of(item);
        }
        List<T> longer = list.size() == 1 ? new ArrayList<>(list) : list;
        longer.add(item);
        return longer;
    }

    private static Outcome graver(Outcome one, Outcome other) {
        return other.isGraverThan(one) ? other : one;
    }
}
