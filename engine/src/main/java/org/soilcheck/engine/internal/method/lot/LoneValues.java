package org.soilcheck.engine.internal.method.lot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    private record Group(Setting.Kind kind, @Nullable Class<?> recordClass, boolean corrected) {
        static Group of(LotMember member, Setting.Kind kind) {
            return kind == Setting.Kind.PEAK
                    ? new Group(
                            kind,
                            null,
                            Boolean.TRUE.equals(
                                    requireNonNull(member.reference()).corrected()))
                    : new Group(kind, member.recordClass(), false);
        }
    }

    private LoneValues() {}

    static List<LoneValue> among(List<LotMember> members) {
        Map<Group, List<Held>> groups = new LinkedHashMap<>();
        for (LotMember member : members) {
            for (Setting setting : member.isUsable() ? member.settings() : List.<Setting>of()) {
                groups.computeIfAbsent(Group.of(member, setting.kind()), any -> new ArrayList<>())
                        .add(new Held(member, setting));
            }
        }
        List<LoneValue> found = new ArrayList<>();
        groups.forEach((group, held) -> {
            if (List.of(Setting.Kind.TARE, Setting.Kind.TIN, Setting.Kind.OVERSIZE)
                    .contains(group.kind())) {
                lowest(held, found);
            } else {
                unshared(held, found);
            }
        });
        return found;
    }

    /** For a value that each test has its own of: the lowest beside the next. */
    private static void lowest(List<Held> held, List<LoneValue> found) {
        held.sort(Comparator.comparing((Held each) -> each.setting().value())
                .thenComparing(each -> each.member().test().id()));
        if (held.size() > 1
                && held.get(1).setting().value().isAbove(held.get(0).setting().value())) {
            add(held.get(0), held.get(1), held.size() - 1, found);
        }
    }

    /** For a value that the tests share: each that no other has, beside the one that at least half have. */
    private static void unshared(List<Held> held, List<LoneValue> found) {
        Collection<List<Held>> byValue = held.stream()
                .collect(Collectors.groupingBy(each -> each.setting().value(), TreeMap::new, Collectors.toList()))
                .values();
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
