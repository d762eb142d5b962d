package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.form.Mention;
import org.soilcheck.engine.lot.Member;
import org.soilcheck.engine.lot.Roll;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.general.Link;
import org.soilcheck.rules.internal.fact.lot.CopiedTests;
import org.soilcheck.rules.internal.fact.lot.Overlap;
import org.soilcheck.rules.internal.fact.lot.ReferenceComparison;
import org.soilcheck.rules.internal.fact.lot.RetestOutsideLot;

/** Gathers the evidence on each lot from the whole run. Safe for several threads. */
final class Rolls {
    /** Enough of one kind of fact to say why a lot waits. */
    private static final int MOST_SHOWN = 20;

    private final Register register;
    private final Results results;
    private final Overlaps overlaps;
    private final Map<Entry, Standing> standings = new ConcurrentHashMap<>();
    private @Nullable OutsideTests outside;

    /** A lot as its own tests leave it, whatever the lots around it. */
    private record Standing(Verdict verdict, @Nullable Amount lowest, long unsound) {}

    Rolls(Register register, Results results) {
        this.register = register;
        this.results = results;
        overlaps = new Overlaps(register.entries);
    }

    /** A lot that is judged {@code alone} sees no other lot's verdict, so two lots never wait for each other. */
    Roll of(Entry lot, boolean alone) {
        List<Entry> tests = register.membersOf(lot.id);
        Locations places = new Locations(tests);
        List<Member> members = new ArrayList<>(tests.size());
        Map<Entry, List<Member>> locations = new LinkedHashMap<>();
        Set<Entry> references = new LinkedHashSet<>();
        for (Entry test : tests) {
            Member member = results.takeForLot(test);
            members.add(member);
            locations
                    .computeIfAbsent(places.of(test), any -> new ArrayList<>(1))
                    .add(member);
            if (member.test().counts()) {
                addReferences(test, references);
            }
        }
        List<Record> around = new ArrayList<>(register.doubts());
        places.merged.stream().limit(MOST_SHOWN).forEach(around::add);
        around.addAll(copies(tests));
        references.forEach(reference -> addReference(reference, around));
        Terms terms = register.termsOf(lot.id);
        if (terms != null) {
            outside().beside(lot, terms).forEach(around::add);
            register.strayRetestsOf(lot.name()).forEach(stray -> around.add(strayRetest(stray, terms)));
        }
        if (!alone) {
            around.addAll(overlapping(lot));
        }
        return new Roll(members, locations.values(), around);
    }

    private synchronized OutsideTests outside() {
        outside = outside != null ? outside : new OutsideTests(register, results);
        return outside;
    }

    private void addReferences(Entry entry, Set<Entry> references) {
        for (Mention mention : entry.mentions) {
            Entry named = RunDossier.reliance(mention) == Link.Reliance.FULL
                    ? register.find(mention.id(), mention.expected())
                    : null;
            if (named != null && references.add(named)) {
                addReferences(named, references);
            }
        }
    }

    private void addReference(Entry reference, List<Record> around) {
        around.addAll(Member.flags(reference.name(), results.own(reference)));
        for (Entry comparison : register.comparisonsOf(reference)) {
            Result result = results.own(comparison);
            List<String> failed = result.findings().stream()
                    .filter(finding -> finding.outcome() == Outcome.FAIL)
                    .map(Finding::id)
                    .toList();
            around.add(new ReferenceComparison(reference.name(), comparison.name(), result.verdict(), failed));
        }
    }

    private List<CopiedTests> copies(List<Entry> tests) {
        Map<String, Set<Long>> byLot = new TreeMap<>();
        for (Entry test : tests) {
            register.twins
                    .lotsRepeating(test)
                    .forEach(lot ->
                            byLot.computeIfAbsent(lot, any -> new HashSet<>()).add(test.fingerprints.readings));
        }
        return byLot.entrySet().stream()
                .map(other -> new CopiedTests(
                        other.getKey(), Amount.count(other.getValue().size())))
                .toList();
    }

    private RetestOutsideLot strayRetest(Entry stray, Terms terms) {
        Demanded its = results.own(stray).detail() instanceof Detail.InField field ? field.demanded() : null;
        return new RetestOutsideLot(
                stray.name(),
                FieldResult.of(
                        its == null ? null : its.degree(),
                        terms.minCompaction(),
                        its == null ? null : its.deviation(),
                        terms));
    }

    /** The gravest first, since lots that give no layer may overlap by the hundred. */
    private List<Overlap> overlapping(Entry lot) {
        List<Overlap> found = new ArrayList<>(0);
        overlaps.of(lot).forEach((other, length) -> {
            Standing standing = standing(other);
            boolean layers = requireNonNull(lot.stretch).namesTheLayerOf(requireNonNull(other.stretch));
            found.add(new Overlap(
                    other.name(), length, layers, standing.verdict(), standing.lowest(), standing.unsound()));
        });
        found.sort(Comparator.comparing((Overlap other) -> other.verdict() != Verdict.REJECTED)
                .thenComparing(other -> !other.layersGiven())
                .thenComparing(other -> other.verdict() == Verdict.ACCEPTED));
        return found.subList(0, Math.min(MOST_SHOWN, found.size()));
    }

    private Standing standing(Entry lot) {
        Standing known = standings.get(lot);
        if (known == null) {
            Result result = results.alone(lot);
            List<LotTest> tests = result.detail() instanceof Detail.OfLot detail ? detail.tests() : List.of();
            known = new Standing(
                    result.verdict(),
                    result.amount(LotStatistics.LOWEST),
                    tests.stream()
                            .filter(test -> test.counts() && !test.verdict().isSound())
                            .count());
            standings.put(lot, known);
        }
        return known;
    }
}
