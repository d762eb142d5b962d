package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Requirement;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.form.Mention;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.engine.lot.Roll;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.general.Link;
import org.soilcheck.rules.lot.Doubt;

/** The rest of the run, as one entry sees it. */
record RunDossier(Entry entry, Register register, Results results) implements Dossier {

    @Override
    public @Nullable Result result(@Nullable String id, Class<? extends Submission> expected) {
        Entry named = register.find(id, expected);
        Result result = named == null ? null : results.own(named);
        return result == null || result.worked() == null ? null : result;
    }

    @Override
    public @Nullable Terms termsOf(@Nullable String id) {
        Entry named = register.find(id);
        if (named == null || !(named.submission() instanceof Lot lot)) {
            return null;
        }
        Entry shared = register.find(lot.requirement().id());
        return shared != null && shared.submission() instanceof Requirement requirement
                ? requirement.terms()
                : lot.requirement().terms();
    }

    @Override
    public @Nullable Result original() {
        Entry original = register.originalOf(entry);
        return original == null ? null : results.own(original);
    }

    @Override
    public boolean copiesOriginal() {
        return hasSameReadings(register.originalOf(entry));
    }

    @Override
    public boolean isCopy() {
        return entry.twin.sameWeighings() != null
                && register.membersOf(entry.named("lot")).stream()
                        .anyMatch(other -> other != entry && !entry.retests.contains(other) && hasSameReadings(other));
    }

    @Override
    public Roll roll() {
        List<LotTest> tests = new ArrayList<>();
        Map<Entry, List<LotTest>> locations = new LinkedHashMap<>();
        Map<Long, Entry> firstWithReadings = new HashMap<>();
        for (Entry member : register.membersOf(entry.id)) {
            LotTest test = results.takeForLot(member);
            Entry first = firstTestAt(member);
            Entry place = first.fingerprints.readings == 0
                    ? first
                    : firstWithReadings.computeIfAbsent(first.fingerprints.readings, any -> first);
            tests.add(test);
            locations.computeIfAbsent(place, any -> new ArrayList<>(1)).add(test);
        }
        Stream<Doubt> strays = register.strayRetestsOf(entry.name()).stream()
                .filter(this::showsNoPass)
                .map(stray -> new Doubt(Doubt.Kind.STRAY_RETEST, stray.name()));
        return new Roll(
                tests,
                locations.values(),
                Stream.concat(register.doubts().stream(), strays).toList());
    }

    @Override
    public Contract contract() {
        return register.contract;
    }

    /** The facts for {@code reference.found} and {@code reference.sound}. */
    List<Link> links() {
        return entry.mentions.isEmpty()
                ? List.of()
                : entry.mentions.stream().map(this::link).toList();
    }

    private Link link(Mention mention) {
        Link.Reliance reliance = switch (mention.field()) {
            case "lot", "retestOf" -> Link.Reliance.NONE;
            case "remouldedFrom" -> Link.Reliance.SENSITIVITY_ONLY;
            default -> Link.Reliance.FULL;
        };
        Entry target = register.find(mention.id());
        Link.State state = state(mention, target);
        if (state != Link.State.FOUND || reliance == Link.Reliance.NONE) {
            return new Link(mention.field(), mention.id(), state, reliance, null, "");
        }
        if (requireNonNull(target).submission() instanceof Requirement) {
            return new Link(mention.field(), mention.id(), state, reliance, Verdict.CONFORMING, "");
        }
        Result result = results.own(target);
        String faults = result.verdict().isSound()
                ? ""
                : result.findings().stream()
                        .filter(finding -> finding.outcome().decides())
                        .map(Finding::id)
                        .distinct()
                        .collect(Collectors.joining(", "));
        return new Link(mention.field(), mention.id(), state, reliance, result.verdict(), faults);
    }

    private Link.State state(Mention mention, @Nullable Entry target) {
        if (target == null) {
            return Link.State.ABSENT;
        }
        if (!target.isA(mention.expected()) && (target.type != null || mention.expected() == Lot.class)) {
            return Link.State.WRONG_TYPE;
        }
        return mention.field().equals("retestOf") && register.originalOf(entry) == null
                ? Link.State.OTHER_LOT
                : Link.State.FOUND;
    }

    private boolean hasSameReadings(@Nullable Entry other) {
        return other != null && other.fingerprints.readings == entry.fingerprints.readings;
    }

    /** Follows retests back. The count bounds a loop of unreadable records. */
    private Entry firstTestAt(Entry test) {
        Entry first = test;
        for (int step = 0; step <= InputLimits.REFERENCE_DEPTH; step++) {
            Entry original = register.originalOf(first);
            if (original == null) {
                break;
            }
            first = original;
        }
        return first;
    }

    private boolean showsNoPass(Entry stray) {
        Terms terms = termsOf(entry.id);
        return terms == null
                || !(results.own(stray).detail() instanceof Detail.InField field)
                || field.demanded().degree() == null
                || terms.minCompaction().isAbove(field.demanded().degree());
    }
}
