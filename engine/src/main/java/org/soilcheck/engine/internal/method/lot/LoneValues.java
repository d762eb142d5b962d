package org.soilcheck.engine.internal.method.lot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.internal.assess.LotMember;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.internal.fact.lot.LoneValue;

/** Finds the values that one test of a lot has to itself. */
final class LoneValues {
    private record Held(LotMember member, Setting setting) {}

    /** A tare of one method says nothing of another's, nor a corrected peak of a plain one. */
    private record Group(Setting.Kind kind, @Nullable Class<?> recordClass, boolean corrected, List<Held> held) {}

    private static final Comparator<Held> LOWEST_FIRST = Comparator.comparing(
                    (Held each) -> each.setting().value())
            .thenComparing(each -> each.member().test().id());

    private LoneValues() {}

    static List<LoneValue> among(List<LotMember> members) {
        List<Group> groups = new ArrayList<>();
        for (LotMember member : members) {
            for (Setting setting : member.isUsable() ? member.settings() : List.<Setting>of()) {
                groupOf(member, setting.kind(), groups).held().add(new Held(member, setting));
            }
        }
        List<LoneValue> found = new ArrayList<>();
        for (Group group : groups) {
            switch (group.kind()) {
                case TARE, TIN, OVERSIZE -> lowest(group.held(), found);
                default -> unshared(group.held(), found);
            }
        }
        return found;
    }

    /** One of the groups, or a new one that is added to them. */
    private static Group groupOf(LotMember member, Setting.Kind kind, List<Group> groups) {
        boolean peak = kind == Setting.Kind.PEAK;
        Class<?> recordClass = peak ? null : member.recordClass();
        boolean corrected =
                peak && Boolean.TRUE.equals(requireNonNull(member.reference()).corrected());
        for (Group group : groups) {
            if (group.kind() == kind && group.recordClass() == recordClass && group.corrected() == corrected) {
                return group;
            }
        }
        groups.add(new Group(kind, recordClass, corrected, new ArrayList<>()));
        return groups.get(groups.size() - 1);
    }

    /** For a value that each test has its own of: the lowest beside the next. */
    private static void lowest(List<Held> held, List<LoneValue> found) {
        held.sort(LOWEST_FIRST);
        if (held.size() > 1
                && held.get(1).setting().value().isAbove(held.get(0).setting().value())) {
            add(held.get(0), held.get(1), held.size() - 1, found);
        }
    }

    /** For a value that the tests share: each that no other has, beside the one that at least half have. */
    private static void unshared(List<Held> held, List<LoneValue> found) {
        Map<Amount, List<Held>> sorted = new TreeMap<>();
        for (Held each : held) {
            sorted.computeIfAbsent(each.setting().value(), any -> new ArrayList<>())
                    .add(each);
        }
        Collection<List<Held>> byValue = sorted.values();
        List<Held> usual = Collections.max(byValue, Comparator.comparingInt(List::size));
        for (List<Held> same : byValue) {
            if (same.size() == 1 && usual.size() > 1 && 2 * usual.size() >= held.size()) {
                add(same.get(0), usual.get(0), usual.size(), found);
            }
        }
    }

    private static void add(Held own, Held usual, int others, List<LoneValue> found) {
        LotTest test = own.member().test();
        Amount degree = test.degree();
        if (degree != null && test.limit() != null) {
            Amount onUsual = own.setting().degreeWith(usual.setting(), degree);
            if (onUsual != null) {
                found.add(lone(own, usual, others, degree, onUsual, test.limit()));
            }
        }
        Amount least = test.minDryDensity();
        if (least != null
                && !List.of(Setting.Kind.PEAK, Setting.Kind.OVERSIZE)
                        .contains(own.setting().kind())) {
            // A dry density moves as K does, so it is taken as a share of its limit.
            Amount density = requireNonNull(test.dryDensity());
            Amount share = own.setting().degreeWith(usual.setting(), density.percentOf(least));
            if (share != null) {
                found.add(lone(
                        own,
                        usual,
                        others,
                        density,
                        least.share(share)
                                .to(density.unit())
                                .rounded(density.value().scale()),
                        least));
            }
        }
    }

    private static LoneValue lone(Held own, Held usual, int others, Amount result, Amount onUsual, Amount limit) {
        StatedReference its = own.member().reference();
        StatedReference theirs = usual.member().reference();
        boolean sameMaterial = its != null
                && theirs != null
                && (its.optimumMoisture() == null || its.optimumMoisture().equals(theirs.optimumMoisture()))
                && (its.method() == null || its.method() == theirs.method());
        return new LoneValue(
                own.member().test().id(),
                own.setting().kind(),
                own.setting().value(),
                usual.setting().value(),
                Amount.count(others),
                own.setting().typed(),
                sameMaterial,
                result,
                onUsual,
                limit);
    }
}
