package org.soilcheck.register.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.submit.Differences;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.History;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.Version;

/** The history of one record. */
public record Histories(Index index) {
    public History of(String id) {
        Events events = new Events(index.handle());
        Set<String> ids = new HashSet<>(Set.of(id));
        ids.addAll(index.handle()
                .select("SELECT id FROM record WHERE lot = ?", id)
                .mapTo(String.class)
                .list());
        List<Version> versions = events.versionsOf(ids);
        if (versions.stream().noneMatch(version -> version.recordId().equals(id))) {
            throw new RegisterException(RegisterException.Kind.NOT_FOUND, "no-record", id);
        }
        Set<Long> numbers = new TreeSet<>(Sql.in(
                index.handle(),
                "SELECT event FROM mention WHERE record_id IN (<keys>)",
                ids,
                (row, context) -> row.getLong(1)));
        versions.forEach(version -> numbers.add(version.event()));
        List<Event> all = numbers.stream().map(events::get).toList();
        Map<Long, List<Version>> byEvent = versions.stream().collect(Collectors.groupingBy(Version::event));
        Map<String, Version> inForce = new HashMap<>();
        List<History.Step> steps = new ArrayList<>();
        for (Event event : all) {
            List<Change> changes = new ArrayList<>();
            for (Version version : byEvent.getOrDefault(event.number(), List.of())) {
                changes.add(Differences.of(version, inForce.get(version.recordId()), state(version, all)));
                if (version.atOnce()) {
                    inForce.put(version.recordId(), version);
                }
            }
            if (event.kind() == Event.Kind.APPROVAL) {
                inForce.put(
                        event.subject(),
                        events.version(requireNonNull(event.detail().version())));
            }
            steps.add(new History.Step(event, changes));
        }
        return new History(id, index.inForce(id).orElse(null), steps);
    }

    /** The oldest changes that wait. */
    List<History.Step> waiting(int most) {
        Events events = new Events(index.handle());
        return index.pending().stream()
                .limit(most)
                .map(version -> new History.Step(
                        events.get(version.event()),
                        List.of(Differences.of(
                                version,
                                index.current(List.of(version.recordId())).stream()
                                        .findFirst()
                                        .orElse(null),
                                Change.State.WAITING))))
                .toList();
    }

    /** A decision settles every version that waits: one may be approved, and the others are declined. */
    private static Change.State state(Version version, List<Event> events) {
        return version.atOnce()
                ? Change.State.APPLIED
                : events.stream()
                        .filter(event -> event.number() > version.event()
                                && event.subject().equals(version.recordId())
                                && (event.kind() == Event.Kind.APPROVAL || event.kind() == Event.Kind.DECLINE))
                        .findFirst()
                        .map(decision -> Objects.equals(decision.detail().version(), version.number())
                                ? Change.State.APPROVED
                                : Change.State.DECLINED)
                        .orElse(Change.State.WAITING);
    }
}
