package org.soilcheck.intake.internal.meanings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;

/** What each type of record needs of a form, by {@code types.properties}. */
public final class RequiredFields {
    private static final Map<String, List<String>> LISTS = DataFile.lists("types.properties");

    private static final Map<RecordType, List<List<String>>> NEEDS = new ConcurrentHashMap<>();

    private static final Map<RecordType, Set<String>> OWN = RecordType.ALL.stream()
            .collect(Collectors.toMap(type -> type, type -> Set.copyOf(list("own." + type.code()))));

    private RequiredFields() {}

    /** The needs that some meanings leave unmet, each by its likeliest meaning. */
    public static List<String> unmet(RecordType type, Set<String> terms) {
        return NEEDS
                .computeIfAbsent(
                        type,
                        any -> list("needs." + type.code()).stream()
                                .map(need -> List.of(need.split("/", -1)))
                                .toList())
                .stream()
                .filter(any -> any.stream().noneMatch(terms::contains))
                .map(any -> any.get(0))
                .toList();
    }

    /** The share of its needs that some meanings meet. */
    public static double met(RecordType type, Set<String> terms) {
        return 1
                - (double) unmet(type, terms).size()
                        / list("needs." + type.code()).size();
    }

    /** Whether it is a reading that no two tests, or no two points, share. */
    public static boolean isOwn(RecordType type, String term) {
        return requireNonNull(OWN.get(type)).contains(term);
    }

    /** What a table must show to be taken for this type with no title; empty if its readings are enough. */
    public static List<String> signs(RecordType type) {
        return LISTS.getOrDefault("signs." + type.code(), List.of());
    }

    /** Whether a form may give it once for all its tests. */
    public static boolean isShared(String term) {
        return list("shared").contains(term);
    }

    /** The lab's working that is one reading less the others. */
    public static List<List<String>> differences() {
        return list("differences").stream()
                .map(difference -> List.of(difference.split(" - ", -1)))
                .toList();
    }

    private static List<String> list(String key) {
        return requireNonNull(LISTS.get(key), key);
    }

    /** Whether one value may stand for a field in many records. */
    public static boolean canBeSet(Column column) {
        return !column.isInItem()
                && !column.name().matches("id|reported\\..*")
                && RecordType.ALL.stream().noneMatch(type -> type.isTest() && isOwn(type, column.term()));
    }
}
