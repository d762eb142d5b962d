package org.soilcheck.specs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editions that govern one record, laid over each other: the first to state a rule or a formula decides. */
public final class Provisions {
    private static final Map<List<String>, Provisions> COMPOSED = new ConcurrentHashMap<>();

    private final List<Edition> editions;
    private final Map<String, Citation> citations = new HashMap<>();
    private final Map<String, List<LimitRow>> limits = new HashMap<>();

    private Provisions(List<String> ids) {
        editions = Stream.concat(ids.stream(), Stream.of(Editions.GENERAL))
                .map(Editions::named)
                .toList();
        for (Edition edition : editions) {
            for (Provision provision : edition.rules()) {
                if (citations.putIfAbsent(provision.id(), edition.cite(provision)) == null) {
                    limits.put(provision.id(), edition.limits(provision));
                }
            }
        }
    }

    /** These editions, over the general rules. */
    public static Provisions of(List<String> editions) {
        return COMPOSED.computeIfAbsent(editions, Provisions::new);
    }

    /** The record's own standard. */
    public Edition main() {
        return editions.get(0);
    }

    /** Null if none of the editions states the rule. */
    public @Nullable Citation citation(String rule) {
        return citations.get(rule);
    }

    /** The limits of each rule that is stated. */
    public Map<String, List<LimitRow>> limits() {
        return Collections.unmodifiableMap(limits);
    }

    /** The clause of a quantity's formula, where a standard gives one. */
    public Optional<Citation> formula(String quantity) {
        return editions.stream()
                .filter(edition -> edition.formulas().containsKey(quantity))
                .findFirst()
                .map(edition -> new Citation(
                        Citation.Basis.STANDARD,
                        edition.name(),
                        edition.formulas().get(quantity)));
    }

    /** The misprint that touches a quantity's formula, if one does. */
    public Optional<String> formulaReading(String quantity) {
        return Optional.ofNullable(main().formulaReadings().get(quantity));
    }
}
