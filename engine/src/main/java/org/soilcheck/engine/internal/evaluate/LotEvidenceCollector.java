package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.internal.assess.LotEvidence;
import org.soilcheck.engine.internal.assess.LotMember;
import org.soilcheck.engine.internal.bind.NamedId;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.internal.index.LotLocations;
import org.soilcheck.engine.internal.index.OverlappingLots;
import org.soilcheck.engine.internal.index.RecordIndex;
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
import org.soilcheck.rules.internal.fact.lot.LotVerification;
import org.soilcheck.rules.internal.fact.lot.Overlap;
import org.soilcheck.rules.internal.fact.lot.ReferenceComparison;
import org.soilcheck.rules.internal.fact.lot.RetestOutsideLot;

/** Gathers the evidence on each lot from the whole run. Safe for several threads. */
final class LotEvidenceCollector {
    /** Enough of one kind of fact to say why a lot waits. */
    private static final int MOST_SHOWN = 20;

    private final RecordIndex index;
    private final ResultCache results;
    private final OverlappingLots overlaps;
    private final Map<IndexEntry, LotAlone> lotsAlone = new ConcurrentHashMap<>();
    private @Nullable OutsideTests outside;

    /** A lot as its own tests leave it, whatever the lots around it. */
    private record LotAlone(
            Verdict verdict,
            @Nullable Amount lowest,
            @Nullable Amount lowestDensity,
            long unsound) {}

    LotEvidenceCollector(RecordIndex index, ResultCache results) {
        this.index = index;
        this.results = results;
        overlaps = new OverlappingLots(index.entries());
    }

    /** A lot that is judged {@code alone} sees no other lot's verdict, so two lots never wait for each other. */
    LotEvidence of(IndexEntry lot, List<LotMember> members, boolean alone) {
        List<IndexEntry> tests = index.membersOf(lot.id());
        LotLocations places = new LotLocations(tests);

        Map<IndexEntry, List<LotMember>> locations = new LinkedHashMap<>();
        Set<IndexEntry> references = new LinkedHashSet<>();
        for (int i = 0; i < tests.size(); i++) {
            IndexEntry test = tests.get(i);
            LotMember member = members.get(i);
            locations
                    .computeIfAbsent(places.of(test), any -> new ArrayList<>(1))
                    .add(member);
            if (member.test().counts()) {
                addReferences(test, references);
            }
        }
        List<Record> around = new ArrayList<>(index.doubts());
        places.merged().stream().limit(MOST_SHOWN).forEach(around::add);
        around.addAll(copies(tests));
        references.forEach(reference -> addReference(reference, around));
        index.verificationsOf(lot).forEach(verification -> addVerification(verification, around));
        Terms terms = index.termsOf(lot.id());
        if (terms != null) {
            outside().beside(lot, terms).forEach(around::add);
            index.retestsOutside(lot.name()).forEach(retest -> around.add(retestOutsideLot(retest, terms)));
        }
        if (!alone) {
            around.addAll(overlapping(lot));
        }
        return new LotEvidence(members, locations.values(), around);
    }

    private synchronized OutsideTests outside() {
        outside = outside != null ? outside : new OutsideTests(index, results);
        return outside;
    }

    private void addReferences(IndexEntry entry, Set<IndexEntry> references) {
        for (NamedId namedId : entry.namedIds()) {
            IndexEntry named = EntryContext.reliance(namedId) == Link.Reliance.FULL
                    ? index.find(namedId.id(), namedId.expected())
                    : null;
            if (named != null && references.add(named)) {
                addReferences(named, references);
            }
        }
    }

    private void addReference(IndexEntry reference, List<Record> around) {
        around.addAll(LotMember.warnings(reference.name(), results.resultOf(reference)));
        for (IndexEntry comparison : index.comparisonsOf(reference)) {
            Result result = results.resultOf(comparison);
            List<String> failed = result.findings().stream()
                    .filter(finding -> finding.outcome() == Outcome.FAIL)
                    .map(Finding::id)
                    .toList();
            around.add(new ReferenceComparison(reference.name(), comparison.name(), result.verdict(), failed));
        }
    }

    private void addVerification(IndexEntry verification, List<Record> around) {
        Result result = results.resultOf(verification);
        List<Finding> deciding = result.raised().stream()
                .filter(finding -> finding.outcome().decides())
                .toList();
        around.addAll(LotMember.warnings(verification.name(), result));
        around.add(new LotVerification(
                verification.name(),
                result.verdict(),
                deciding.stream().map(Finding::id).distinct().toList(),
                deciding.isEmpty()
                        ? null
                        : deciding.get(0).observations().get(0).sentence()));
    }

    private List<CopiedTests> copies(List<IndexEntry> tests) {
        Map<String, Set<Long>> byLot = new TreeMap<>();
        for (IndexEntry test : tests) {
            for (String lot : index.duplicates().lotsRepeating(test)) {
                byLot.computeIfAbsent(lot, any -> new HashSet<>())
                        .add(test.fingerprints().readings());
            }
        }
        return byLot.entrySet().stream()
                .map(other -> new CopiedTests(
                        other.getKey(), Amount.count(other.getValue().size())))
                .toList();
    }

    private RetestOutsideLot retestOutsideLot(IndexEntry retest, Terms terms) {
        Demanded its = results.resultOf(retest).detail() instanceof Detail.InField field ? field.demanded() : null;
        return new RetestOutsideLot(
                retest.name(),
                FieldResult.of(
                                its == null ? null : its.degree(),
                                terms.minCompaction(),
                                its == null ? null : its.deviation(),
                                terms)
                        .withDensity(its == null ? null : its.dryDensity(), terms.minDryDensity()));
    }

    /** The gravest first, since lots that give no layer may overlap by the hundred. */
    private List<Overlap> overlapping(IndexEntry lot) {
        List<Overlap> found = new ArrayList<>(0);
        overlaps.of(lot).forEach((other, length) -> {
            LotAlone own = alone(other);
            boolean layers = requireNonNull(lot.stretch()).namesTheLayerOf(requireNonNull(other.stretch()));
            found.add(new Overlap(
                    other.name(), length, layers, own.verdict(), own.lowest(), own.lowestDensity(), own.unsound()));
        });
        found.sort(Comparator.comparing((Overlap other) -> other.verdict() != Verdict.REJECTED)
                .thenComparing(other -> !other.layersGiven())
                .thenComparing(other -> other.verdict() == Verdict.ACCEPTED));
        return found.subList(0, Math.min(MOST_SHOWN, found.size()));
    }

    private LotAlone alone(IndexEntry lot) {
        LotAlone known = lotsAlone.get(lot);
        if (known == null) {
            Result result = results.ignoringOverlaps(lot);
            List<LotTest> tests = result.detail() instanceof Detail.OfLot detail ? detail.tests() : List.of();
            known = new LotAlone(
                    result.verdict(),
                    result.amount(LotStatistics.LOWEST),
                    tests.stream()
                            .filter(test -> test.counts() && test.verdict().isSound())
                            .map(LotTest::dryDensity)
                            .filter(Objects::nonNull)
                            .min(Comparator.naturalOrder())
                            .orElse(null),
                    tests.stream()
                            .filter(test -> test.counts() && !test.verdict().isSound())
                            .count());
            lotsAlone.put(lot, known);
        }
        return known;
    }
}
