package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** A rule has the types and the citation of the first edition that states it, and the readings of all. */
    private static Collection<Rule> stated() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Edition edition : Editions.all()) {
            for (Provision provision : edition.rules()) {
                Rule first = rules.computeIfAbsent(
                        provision.id(),
                        id -> new Rule(id, types(provision), edition.cite(provision), List.of(), Map.of()));
                Set<String> readings = new LinkedHashSet<>(first.readings());
                readings.addAll(requireNonNullElse(provision.readings(), List.of()));
                for (LimitRow row : provision.rows()) {
                    if (row.reading() != null) {
                        readings.add(row.reading());
                    }
                }
                rules.put(
                        first.id(),
                        new Rule(first.id(), first.types(), first.citation(), List.copyOf(readings), Map.of()));
            }
        }
        return rules.values();
    }

    private static List<String> types(Provision provision) {
        List<String> types = new ArrayList<>();
        for (String type : provision.recordTypes()) {
            if (type.equals("field-test")) {
                Editions.all().forEach(edition -> types.addAll(edition.fieldTests()));
            } else {
                types.add(type);
            }
        }
        return List.copyOf(types);
    }
}
