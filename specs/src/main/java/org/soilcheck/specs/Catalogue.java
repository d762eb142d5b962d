package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A set of rules: the product's own, and any that a project adds. */
public final class Catalogue {
    /** Every rule that an edition states. */
    public static final Catalogue BUILT_IN = new Catalogue(stated());

    private final Map<String, Rule> byId = new LinkedHashMap<>();
    private final Map<String, List<Rule>> byType = new HashMap<>();

    private Catalogue(Collection<Rule> rules) {
        for (Rule rule : rules) {
            byId.put(rule.id(), rule);
            rule.types()
                    .forEach(type -> byType.computeIfAbsent(type, any -> new ArrayList<>())
                            .add(rule));
        }
    }

    /** A copy, with a project's rules. */
    public Catalogue plus(List<Rule> added) {
        return new Catalogue(
                Stream.concat(byId.values().stream(), added.stream()).toList());
    }

    /** In the order of the editions. */
    public List<Rule> all() {
        return List.copyOf(byId.values());
    }

    /** The rules that check a type of record. The {@code input} rules, which only speak when raised, have no type. */
    public List<Rule> forType(String type) {
        return Collections.unmodifiableList(byType.getOrDefault(type, List.of()));
    }

    public Optional<Rule> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** For an id that is known to be there. */
    public Rule get(String id) {
        return requireNonNull(byId.get(id), id);
    }

    private static Collection<Rule> stated() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Edition edition : Editions.all()) {
            for (Provision provision : edition.rules()) {
                List<String> readings = requireNonNullElse(provision.readings(), List.of());
                rules.putIfAbsent(
                        provision.id(),
                        new Rule(provision.id(), provision.recordTypes(), edition.cite(provision), readings, Map.of()));
            }
        }
        return rules.values();
    }
}
