package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Requirement;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.assess.LocatedTest;
import org.soilcheck.engine.internal.assess.LotEvidence;
import org.soilcheck.engine.internal.assess.LotMember;
import org.soilcheck.engine.internal.assess.RetestHistory;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.bind.BareFigure;
import org.soilcheck.engine.internal.bind.BoundRecord;
import org.soilcheck.engine.internal.bind.NamedId;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.internal.index.LotLocations;
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.engine.internal.index.RetestOrder;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.field.CopyInLot;
import org.soilcheck.rules.internal.fact.general.Link;
import org.soilcheck.rules.internal.fact.readings.BarePercent;

/**
 * The rest of the run, as one entry sees it.
 *
 * @param bound null if the entry is unreadable
 * @param members a lot's tests, if they have just been judged
 * @param alone a lot is not to be set beside the lots that it overlaps
 */
record EntryContext(
        IndexEntry entry,
        @Nullable BoundRecord bound,
        RecordIndex index,
        ResultCache results,
        @Nullable List<LotMember> members,
        boolean alone)
        implements RunContext {

    @Nullable
    Submission record() {
        return bound == null ? null : bound.submission();
    }

    @Override
    public @Nullable Result result(@Nullable String id, Class<? extends Submission> expected) {
        IndexEntry named = index.find(id, expected);
        Result result = named == null ? null : results.resultOf(named);
        return result == null || result.worked() == null ? null : result;
    }

    @Override
    public @Nullable Terms termsOf(@Nullable String id) {
        return index.termsOf(id);
    }

    @Override
    public boolean isBare(String field) {
        for (BareFigure figure : requireNonNull(bound).bare()) {
            if (figure.field().equals(field)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable RetestHistory history() {
        RetestOrder.Order order = entry.order();
        if (order == null) {
            return null;
        }

        List<RetestHistory.Earlier> earlier = new ArrayList<>();
        for (IndexEntry test : order.earlier()) {
            Result result = results.resultOf(test);
            earlier.add(new RetestHistory.Earlier(
                    test.name(),
                    result,
                    test == order.first(),
                    test == order.previous(),
                    test.where().place(),
                    test.where().date(),
                    result.verdict().isSound()
                            ? null
                            : new RetestComparison(entry, (SoilTest) requireNonNull(record())).since(test, result)));
        }

        IndexEntry lot = entry.lot();
        return new RetestHistory(
                entry.where().place(),
                lot == null ? null : lot.stretch(),
                earlier,
                copies(order.earlier()),
                order.unordered() == null ? null : order.unordered().name());
    }

    @Override
    public LotEvidence lotEvidence() {
        return results.lots.of(entry, members != null ? members : results.members(entry, (test, result) -> {}), alone);
    }

    @Override
    public List<LocatedTest> testsOf(String lot) {
        List<IndexEntry> tests = index.membersOf(lot);
        LotLocations places = new LotLocations(tests);
        return tests.stream()
                .map(test -> new LocatedTest(
                        LotTest.of(results.reported(test)),
                        places.of(test).name(),
                        test.fingerprints().weighings() == 0
                                ? 0
                                : test.fingerprints().readings()))
                .toList();
    }

    @Override
    public Contract contract() {
        return index.contract();
    }

    /** The facts for {@code reference.found} and {@code reference.sound}. */
    List<Link> links() {
        List<Link> links = new ArrayList<>(entry.namedIds().size());
        for (NamedId named : entry.namedIds()) {
            links.add(link(named));
        }
        return links;
    }

    /** The facts for {@code physics.decimal-point}. */
    List<BarePercent> barePercents() {
        List<BareFigure> bare = requireNonNull(bound).bare();
        if (bare.isEmpty()) {
            return List.of();
        }
        List<BarePercent> facts = new ArrayList<>(bare.size());
        Map<String, Amount> largest = new HashMap<>();
        for (BareFigure figure : bare) {
            facts.add(new BarePercent(
                    figure.field(),
                    figure.value(),
                    largest.computeIfAbsent(
                            figure.column(), any -> index.columns().largestBeside(figure, bare, entry)),
                    entry.type() == RecordType.WATER_REPLACEMENT));
        }
        return facts;
    }

    static Link.Reliance reliance(NamedId namedId) {
        return switch (namedId.field()) {
            case "retestOf" -> Link.Reliance.NONE;
            case "remouldedFrom" -> Link.Reliance.SENSITIVITY_ONLY;
            default -> namedId.expected() == Lot.class ? Link.Reliance.NONE : Link.Reliance.FULL;
        };
    }

    /** Those of its own location, and one from elsewhere in its lot, where there may be thousands. */
    private List<CopyInLot> copies(List<IndexEntry> earlier) {
        List<CopyInLot> copies = new ArrayList<>(0);
        Iterator<IndexEntry> same = Stream.concat(
                        earlier.stream()
                                .filter(test -> test.fingerprints().weighings() != 0
                                        && test.fingerprints().weighings()
                                                == entry.fingerprints().weighings()),
                        index.duplicates().inLotOf(entry))
                .iterator();
        boolean ofItsLocation = true;
        while (ofItsLocation && same.hasNext()) {
            IndexEntry other = same.next();
            boolean before = earlier.contains(other);
            boolean after = entry.retests().contains(other);
            copies.add(new CopyInLot(
                    other.name(),
                    copies.size(),
                    before,
                    after,
                    before && !results.resultOf(other).verdict().isSound(),
                    other.fingerprints().readings() == entry.fingerprints().readings()));
            ofItsLocation = before || after;
        }
        return copies;
    }

    private Link link(NamedId namedId) {
        Link.Reliance reliance = reliance(namedId);
        IndexEntry target = index.find(namedId.id());
        Link.State state = state(namedId, target);
        if (state != Link.State.FOUND || reliance == Link.Reliance.NONE) {
            return new Link(namedId.field(), state == Link.State.FOUND ? "" : namedId.id(), state, reliance, null, "");
        }
        if (requireNonNull(target).submission() instanceof Requirement) {
            return new Link(namedId.field(), namedId.id(), state, reliance, Verdict.CONFORMING, "");
        }
        Result result = results.resultOf(target);
        String faults = result.verdict().isSound()
                ? ""
                : result.raisedByRule().stream()
                        .filter(finding -> finding.outcome().decides())
                        .map(Finding::id)
                        .distinct()
                        .collect(Collectors.joining(", "));
        return new Link(namedId.field(), namedId.id(), state, reliance, result.verdict(), faults);
    }

    private Link.State state(NamedId namedId, @Nullable IndexEntry target) {
        if (target == null) {
            return Link.State.ABSENT;
        }
        if (!target.isA(namedId.expected()) && (target.type() != null || namedId.expected() == Lot.class)) {
            return Link.State.WRONG_TYPE;
        }
        return namedId.field().equals("retestOf") && index.originalOf(entry) == null
                ? Link.State.OTHER_LOT
                : Link.State.FOUND;
    }
}
