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
        Amount onUsual = own.setting().degreeWith(usual.setting(), requireNonNull(test.degree()));
        if (onUsual != null) {
            StatedReference its = requireNonNull(own.member().reference());
            StatedReference theirs = requireNonNull(usual.member().reference());
            boolean sameMaterial =
                    (its.optimumMoisture() == null || its.optimumMoisture().equals(theirs.optimumMoisture()))
                            && (its.method() == null || its.method() == theirs.method());
            found.add(new LoneValue(
                    test.id(),
                    own.setting().kind(),
                    own.setting().value(),
                    usual.setting().value(),
                    Amount.count(others),
                    own.setting().typed(),
                    sameMaterial,
                    test.degree(),
                    onUsual,
                    requireNonNull(test.limit())));
        }
    }
}
