package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.field.Side;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.field.Flaw;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.lot.OutsideTest;

/** The field tests that name no lot, or do not fit the one that they name, ready to be set beside each lot. */
final class OutsideTests {
    /** Of tests that differ only in their figures, a lot is shown this many of the worst by each figure. */
    private static final int WORST = 10;

    private static final BigDecimal REACH =
            requireNonNull(Limits.general().max("lot.belonging")).in(Unit.METRE);

    private record Candidate(
            IndexEntry entry,
            @Nullable Stretch own,
            Set<Flaw> flaws,
            boolean readable,
            FieldResult result,
            @Nullable Amount ownMargin,
            @Nullable Amount deviation) {
        Place place() {
            return entry.where().place();
        }

        /** A test that fits a lot with no ends is of that lot's layer and side. */
        boolean isOfALotThatIs(Predicate<Stretch> lot) {
            return own != null && own.from() == null && !misfit() && lot.test(own);
        }

        boolean misfit() {
            return own != null && own.isContradictedBy(place());
        }
    }

    /** All that the rules see of a test with no chainage, but its figures. */
    private record Kind(
            @Nullable Integer layer,
            @Nullable Side side,
            boolean hasLot,
            boolean misfit,
            boolean forInformation,
            boolean readable,
            Set<Flaw> flaws) {}

    private final NavigableMap<BigDecimal, List<Candidate>> byChainage = new TreeMap<>();
    private final List<Candidate> worstOfUnplaced;
    private final List<Candidate> worstOfAll;

    OutsideTests(RecordIndex index, ResultCache results) {
        List<Candidate> all = new ArrayList<>();
        boolean anyPlaced = index.entries().stream()
                .anyMatch(entry -> entry.stretch() != null && entry.stretch().from() != null);
        for (IndexEntry entry : index.entries()) {
            IndexEntry lot = entry.lot();
            Stretch own = lot == null ? null : lot.stretch();
            // A test that names an unknown lot holds every lot already.
            boolean outOfPlace = entry.named("lot") == null
                    || (lot != null && (own == null || !own.holds(entry.where().place())));
            boolean unplacedLot = anyPlaced
                    && own != null
                    && own.from() == null
                    && entry.where().place().metres() != null;
            if (entry.repeatOf() == null && entry.mayBeFieldTest() && (outOfPlace || unplacedLot)) {
                Result result = results.reported(entry);
                // Only rework replaces a sound test. An unsound one may have been replaced for want of a limit to hold
                // it to.
                boolean replaced =
                        result.supersededBy() != null && (result.verdict().isSound() || !outOfPlace);
                if (!replaced && (outOfPlace || result.verdict() != Verdict.ACCEPTED)) {
                    all.add(candidate(entry, own, result));
                }
            }
        }
        for (Candidate candidate : all) {
            BigDecimal metres = candidate.place().metres();
            if (metres != null) {
                byChainage.computeIfAbsent(metres, any -> new ArrayList<>(1)).add(candidate);
            }
        }
        worstOfUnplaced =
                worst(all.stream().filter(candidate -> candidate.place().metres() == null));
        worstOfAll = worst(all.stream());
    }

    /** Those that are near a lot, or cannot be placed. */
    Stream<OutsideTest> beside(IndexEntry lot, Terms terms) {
        Stretch stretch = requireNonNull(lot.stretch());
        if (worstOfAll.isEmpty()) {
            return Stream.empty();
        }
        Stream<Candidate> near = stretch.from() == null || stretch.to() == null
                ? worstOfAll.stream()
                : Stream.concat(
                        byChainage
                                .subMap(
                                        stretch.from().subtract(REACH),
                                        true,
                                        stretch.to().add(REACH),
                                        true)
                                .values()
                                .stream()
                                .flatMap(List::stream),
                        worstOfUnplaced.stream());
        return near.filter(candidate -> !lot.name().equals(candidate.entry().named("lot")))
                .map(candidate -> new OutsideTest(
                        candidate.entry().name(),
                        candidate.entry().named("lot"),
                        candidate.own() != null && candidate.own().from() != null,
                        candidate.readable(),
                        candidate.entry().where().forInformation(),
                        candidate.flaws(),
                        stretch.distanceTo(candidate.place()),
                        stretch.hasAnotherLayerNumberThan(candidate.place())
                                || candidate.isOfALotThatIs(own -> stretch.isOfAnotherLayerThan(own.layer())),
                        stretch.isOppositeTo(candidate.place().side())
                                || candidate.isOfALotThatIs(own -> stretch.isOppositeTo(own.side())),
                        candidate.own() == null ? null : candidate.own().distanceTo(candidate.place()),
                        candidate.misfit(),
                        FieldResult.of(candidate.result().degree(), terms.minCompaction(), candidate.deviation(), terms)
                                .withDensity(candidate.result().density(), terms.minDryDensity()),
                        candidate.result()));
    }

    private static Candidate candidate(IndexEntry entry, @Nullable Stretch own, Result result) {
        if (!(result.detail() instanceof Detail.InField field)) {
            return new Candidate(entry, own, Set.of(), false, FieldResult.of(null, null, null, null), null, null);
        }
        Demanded demanded = field.demanded();
        FieldResult figures = FieldResult.of(field.bestDegree(), demanded.minCompaction(), null, null)
                .withDensity(demanded.dryDensity(), demanded.minDryDensity());
        return new Candidate(entry, own, field.flaws(), true, figures, figures.margin(), demanded.deviation());
    }

    /** If any test of a kind would hold a lot, one of these does; so a large sheet with no lots stays quick. */
    private static List<Candidate> worst(Stream<Candidate> candidates) {
        Map<Kind, List<Candidate>> kinds = candidates.collect(Collectors.groupingBy(
                candidate -> new Kind(
                        candidate.place().layer() == null
                                ? null
                                : candidate.place().layer().number(),
                        candidate.place().side(),
                        candidate.entry().named("lot") != null,
                        candidate.misfit(),
                        candidate.entry().where().forInformation(),
                        candidate.readable(),
                        candidate.flaws()),
                LinkedHashMap::new,
                Collectors.toList()));
        Comparator<@Nullable Amount> rising = Comparator.nullsLast(Comparator.<Amount>naturalOrder());
        List<Comparator<Candidate>> orders = List.of(
                Comparator.comparing(candidate -> candidate.result().degree(), rising),
                Comparator.comparing(candidate -> candidate.result().density(), rising),
                Comparator.comparing(Candidate::ownMargin, rising),
                Comparator.comparing(Candidate::deviation, rising),
                Comparator.comparing(Candidate::deviation, Comparator.nullsLast(Comparator.<Amount>reverseOrder())));
        return kinds.values().stream()
                .flatMap(kind -> orders.stream()
                        .flatMap(order -> kind.stream().sorted(order).limit(WORST)))
                .distinct()
                .toList();
    }
}
