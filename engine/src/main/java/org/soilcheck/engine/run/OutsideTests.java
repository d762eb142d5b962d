package org.soilcheck.engine.run;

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
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Flaw;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.lot.OutsideTest;

/** The field tests that name no lot, or do not fit the one that they name, ready to be set beside each lot. */
final class OutsideTests {
    /** Of tests that differ only in their figures, a lot is shown this many of the worst by each figure. */
    private static final int WORST = 10;

    private static final BigDecimal REACH =
            requireNonNull(Limits.of(List.of(), Set.of()).max("lot.belonging")).in(Unit.METRE);

    private record Stray(
            Entry entry,
            @Nullable Stretch own,
            Set<Flaw> flaws,
            boolean readable,
            @Nullable Amount degree,
            @Nullable Amount limit,
            @Nullable Amount deviation) {
        Place place() {
            return entry.where.place();
        }

        @Nullable
        Amount ownMargin() {
            return degree == null || limit == null ? null : degree.minus(limit);
        }

        /** A test that fits a lot with no ends is of that lot's layer and side. */
        boolean isOfALotThatIs(Predicate<Stretch> lot) {
            return own != null && own.from() == null && !misfit() && lot.test(own);
        }

        boolean misfit() {
            return own != null && isMisfit(place(), own);
        }
    }

    /** All that the rules see of a test with no chainage, but its figures. */
    private record Sort(
            @Nullable Integer layer,
            @Nullable Side side,
            boolean hasLot,
            boolean misfit,
            boolean forInformation,
            boolean readable,
            Set<Flaw> flaws) {}

    private final NavigableMap<BigDecimal, List<Stray>> byChainage = new TreeMap<>();
    private final List<Stray> worstOfUnplaced;
    private final List<Stray> worstOfAll;

    OutsideTests(Register register, Results results) {
        List<Stray> all = new ArrayList<>();
        boolean anyPlaced =
                register.entries.stream().anyMatch(entry -> entry.stretch != null && entry.stretch.from() != null);
        for (Entry entry : register.entries) {
            Entry lot = register.find(entry.named("lot"), Lot.class);
            Stretch own = lot == null ? null : lot.stretch;
            // A test that names an unknown lot holds every lot already.
            boolean astray = entry.named("lot") == null || (lot != null && !fits(entry.where.place(), own));
            boolean unplacedLot = anyPlaced
                    && own != null
                    && own.from() == null
                    && entry.where.place().metres() != null;
            if (entry.repeatOf == null && entry.mayBeFieldTest() && (astray || unplacedLot)) {
                Result result = results.reported(entry);
                // Only rework replaces a sound test. An unsound one may have been replaced for want of a limit to hold
                // it to.
                boolean replaced =
                        result.supersededBy() != null && (result.verdict().isSound() || !astray);
                if (!replaced && (astray || result.verdict() != Verdict.ACCEPTED)) {
                    all.add(stray(entry, own, result));
                }
            }
        }
        for (Stray stray : all) {
            BigDecimal metres = stray.place().metres();
            if (metres != null) {
                byChainage.computeIfAbsent(metres, any -> new ArrayList<>(1)).add(stray);
            }
        }
        worstOfUnplaced = worst(all.stream().filter(stray -> stray.place().metres() == null));
        worstOfAll = worst(all.stream());
    }

    /** Those that are near a lot, or cannot be placed. */
    Stream<OutsideTest> beside(Entry lot, Terms terms) {
        Stretch stretch = requireNonNull(lot.stretch);
        Stream<Stray> near = stretch.from() == null || stretch.to() == null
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
        return near.filter(stray -> !lot.name().equals(stray.entry().named("lot")))
                .map(stray -> new OutsideTest(
                        stray.entry().name(),
                        stray.entry().named("lot"),
                        stray.own() != null && stray.own().from() != null,
                        stray.readable(),
                        stray.entry().where.forInformation(),
                        stray.flaws(),
                        stretch.distanceTo(stray.place()),
                        stretch.hasAnotherLayerNumberThan(stray.place())
                                || stray.isOfALotThatIs(own -> stretch.isOfAnotherLayerThan(own.layer())),
                        stretch.isOppositeTo(stray.place().side())
                                || stray.isOfALotThatIs(own -> stretch.isOppositeTo(own.side())),
                        stray.own() == null ? null : stray.own().distanceTo(stray.place()),
                        stray.misfit(),
                        FieldResult.of(stray.degree(), terms.minCompaction(), stray.deviation(), terms),
                        stray.limit()));
    }

    private static boolean fits(Place place, @Nullable Stretch own) {
        if (own == null) {
            return false;
        }
        Amount outside = own.distanceTo(place);
        return (outside == null || outside.value().signum() == 0) && !isMisfit(place, own);
    }

    private static boolean isMisfit(Place place, Stretch own) {
        return own.hasAnotherLayerNumberThan(place) || own.isOppositeTo(place.side());
    }

    private static Stray stray(Entry entry, @Nullable Stretch own, Result result) {
        return result.detail() instanceof Detail.InField field
                ? new Stray(
                        entry,
                        own,
                        field.flaws(),
                        true,
                        field.bestDegree(),
                        field.demanded().minCompaction(),
                        field.demanded().deviation())
                : new Stray(entry, own, Set.of(), false, null, null, null);
    }

    /** If any test of a sort would hold a lot, one of these does; so a large sheet with no lots stays quick. */
    private static List<Stray> worst(Stream<Stray> strays) {
        Map<Sort, List<Stray>> sorts = strays.collect(Collectors.groupingBy(
                stray -> new Sort(
                        stray.place().layer() == null
                                ? null
                                : stray.place().layer().number(),
                        stray.place().side(),
                        stray.entry().named("lot") != null,
                        stray.misfit(),
                        stray.entry().where.forInformation(),
                        stray.readable(),
                        stray.flaws()),
                LinkedHashMap::new,
                Collectors.toList()));
        Comparator<@Nullable Amount> rising = Comparator.nullsLast(Comparator.<Amount>naturalOrder());
        List<Comparator<Stray>> orders = List.of(
                Comparator.comparing(Stray::degree, rising),
                Comparator.comparing(Stray::ownMargin, rising),
                Comparator.comparing(Stray::deviation, rising),
                Comparator.comparing(Stray::deviation, Comparator.nullsLast(Comparator.<Amount>reverseOrder())));
        return sorts.values().stream()
                .flatMap(sort -> orders.stream()
                        .flatMap(order -> sort.stream().sorted(order).limit(WORST)))
                .distinct()
                .toList();
    }
}
