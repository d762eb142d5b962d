package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.model.Version;

/** The lots that wait for the engineer to decide on a change. */
public record Holds(Map<String, Set<String>> byLot, Set<String> ofEveryLot) {
    public static Holds of(Index index) {
        Neighbours neighbours = new Neighbours(index);
        Map<String, Set<String>> byLot = new HashMap<>();
        Set<String> ofEveryLot = new TreeSet<>();
        for (Version change : index.pending()) {
            Outline proposed = Outline.of(Json.line(change.body()));
            Set<String> resting = neighbours.dependents(List.of(change.recordId()));
            // A comparison bears on what rests on its tests.
            resting.addAll(neighbours.dependents(index.values(List.of(change.recordId()), List.of(Link.COMPARES))));
            Set<String> lots = neighbours.lotsAmong(resting);
            lots.addAll(index.values(resting, List.of(Link.IN_LOT, Link.VERIFIES)));
            String lot = proposed.names().get("lot");
            if (lot != null) {
                lots.add(lot);
            } else if (proposed.place().metres() != null) {
                lots.addAll(neighbours.lotsAround(
                        requireNonNull(proposed.place().metres()).doubleValue()));
            }
            lots.forEach(
                    held -> byLot.computeIfAbsent(held, any -> new TreeSet<>()).add(change.recordId()));
            if (proposed.type() == RecordType.CONTRACT
                    || index.idsOf(RecordType.CONTRACT.code()).contains(change.recordId())) {
                ofEveryLot.add(change.recordId());
            }
        }
        return new Holds(byLot, ofEveryLot);
    }

    /** The records whose changes a lot waits for. */
    public Set<String> on(String lot) {
        Set<String> all = new TreeSet<>(ofEveryLot);
        all.addAll(byLot.getOrDefault(lot, Set.of()));
        return all;
    }

    /** The lots that are held here and not there, or there and not here. */
    public Set<String> lotsDifferingFrom(Holds other) {
        return Stream.concat(byLot.keySet().stream(), other.byLot.keySet().stream())
                .filter(lot -> byLot.containsKey(lot) != other.byLot.containsKey(lot))
                .collect(Collectors.toSet());
    }
}
