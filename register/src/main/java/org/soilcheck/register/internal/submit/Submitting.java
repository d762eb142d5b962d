package org.soilcheck.register.internal.submit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.Neighbours;
import org.soilcheck.register.internal.judge.Export;
import org.soilcheck.register.internal.judge.Recorder;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.UnreadInput;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Verdict;

/** Stores one submission, inside a transaction. */
public final class Submitting {
    static final int LAST_TURN = 4;

    private final Recorder recorder;
    private final Index index;
    private final Events events;
    private final List<Version> versions = new ArrayList<>();
    private final long event;
    private final long lastVersion;

    public Submitting(Recorder recorder) {
        this.recorder = recorder;
        index = recorder.judge().index();
        events = new Events(index.handle());
        event = recorder.nextEvent();
        lastVersion = events.lastVersion();
    }

    public Receipt store(List<SentFile> files, String by) {
        Matching matcher = new Matching(index);
        Leftovers leftovers = new Leftovers(index);
        match(files, matcher, leftovers);
        matcher.fresh.sort(Comparator.comparingInt(Matching.Fresh::place));
        Map<Boolean, List<Matching.Fresh>> sorted =
                matcher.fresh.stream().collect(Collectors.partitioningBy(this::isAChange));
        List<Matching.Fresh> added = requireNonNull(sorted.get(false));
        List<Matching.Fresh> changes = requireNonNull(sorted.get(true));
        added.forEach(line -> add(line.id(), line.type().code(), true, line.digest(), line.body()));
        List<Change> changed = changes.isEmpty() ? List.of() : weigh(changes);
        leftovers.fresh.forEach(line -> add(line.id(), line.type(), true, line.digest(), line.body()));
        events.store(versions);

        Set<String> inForce = versions.stream()
                .filter(Version::atOnce)
                .map(Version::recordId)
                .collect(Collectors.toCollection(HashSet::new));
        inForce.addAll(leftovers.cleared);
        versions.clear();
        matcher.fresh.clear();
        List<String> ids = added.stream().map(Matching.Fresh::id).toList();
        added.clear();
        Event.Detail detail = new Event.Detail(
                files.stream()
                        .map(file -> events.store(file.name, file.content))
                        .toList(),
                List.copyOf(leftovers.cleared),
                null,
                null,
                null,
                null,
                "",
                List.of(),
                List.of());
        List<Result> problems = new ArrayList<>();
        Event recorded = recorder.record(recorder.draft(Event.Kind.SUBMISSION, by, "", "", detail), inForce, result -> {
            if (inForce.contains(result.id())
                    && problems.size() < Receipt.MOST_PROBLEMS
                    && result.type() != RecordType.LOT
                    && result.raised().stream()
                            .anyMatch(finding -> finding.outcome().decides())) {
                problems.add(result);
            }
        });
        return new Receipt(
                recorded,
                ids,
                matcher.repeated,
                changed,
                leftovers.fresh.stream()
                        .filter(line -> line.type().equals(Version.UNREAD))
                        .map(line -> UnreadInput.of(line.id(), Json.line(line.body())))
                        .toList(),
                problems,
                files.stream().flatMap(file -> file.notices.stream()).toList());
    }

    private static void match(List<SentFile> files, Matching matcher, Leftovers leftovers) {
        Map<String, String> kept = new HashMap<>();
        Map<SentFile, Map<String, String>> keptInFile = new HashMap<>();
        for (int turn = 0; turn <= LAST_TURN; turn++) {
            int place = 0;
            for (SentFile file : files) {
                Map<Integer, String> lines = new LinkedHashMap<>();
                for (SentFile.Waiting record : file.records) {
                    if (record.turn() == turn) {
                        lines.put(place, record.text());
                    }
                    place++;
                }
                // A file's own "test 1" comes before another file's.
                Map<String, String> own = keptInFile.computeIfAbsent(file, any -> new HashMap<>());
                matcher.take(lines, id -> own.getOrDefault(id, kept.getOrDefault(id, id)), (given, id) -> {
                    own.put(given, id);
                    kept.put(given, id);
                });
            }
        }
        for (SentFile file : files) {
            Map<String, String> own = requireNonNull(keptInFile.get(file));
            leftovers.take(
                    file.name,
                    file.leftovers,
                    file.records.stream()
                            .filter(record -> record.type().isFieldTest())
                            .map(record -> own.getOrDefault(record.id(), record.id()))
                            .toList(),
                    !file.records.isEmpty());
        }
    }

    /** A first contract changes the terms of the tests that are already there. */
    private boolean isAChange(Matching.Fresh line) {
        return line.changes()
                || (line.type() == RecordType.CONTRACT
                        && index.handle()
                                .createQuery("SELECT 1 FROM record WHERE type IN " + Index.FIELD_TESTS + " LIMIT 1")
                                .mapTo(int.class)
                                .findOne()
                                .isPresent());
    }

    /** Judges the changed records as they were and as they would be, to tell which changes need the engineer. */
    private List<Change> weigh(List<Matching.Fresh> changes) {
        Set<String> ids = changes.stream().map(Matching.Fresh::id).collect(Collectors.toSet());
        Map<String, Version> earlier = new HashMap<>();
        Stream.concat(
                        index.current(ids).stream(),
                        versions.stream().filter(version -> ids.contains(version.recordId())))
                .forEach(version -> earlier.put(version.recordId(), version));
        Map<String, String> was = new LinkedHashMap<>();
        index.current(new Neighbours(index)
                        .named(Stream.concat(
                                        ids.stream(),
                                        changes.stream()
                                                .flatMap(
                                                        line -> Line.of(Json.line(line.body()))
                                                                .outline()
                                                                .names()
                                                                .values()
                                                                .stream()))
                                .toList()))
                .forEach(version -> was.put(version.recordId(), version.body()));
        versions.stream()
                .filter(version -> ids.contains(version.recordId())
                        || !RecordType.of(version.type()).orElseThrow().isFieldTest())
                .forEach(version -> was.put(version.recordId(), version.body()));
        Map<String, String> would = new LinkedHashMap<>(was);
        changes.forEach(line -> would.put(line.id(), line.body()));
        Map<String, Result> before = results(was, ids);
        Map<String, Result> after = results(would, ids);

        Set<String> waiting =
                index.pending().stream().map(Version::recordId).collect(Collectors.toCollection(HashSet::new));
        Map<String, Long> counts =
                changes.stream().collect(Collectors.groupingBy(Matching.Fresh::id, Collectors.counting()));
        Set<String> withdrawn =
                Sql.texts(index.handle(), "SELECT id FROM record WHERE id IN (<keys>) AND withdrawn = 1", ids);
        PoorGround poor = new PoorGround(index);
        List<Change> changed = new ArrayList<>();
        for (Matching.Fresh line : changes) {
            Version old = earlier.get(line.id());
            Line later = Line.of(Json.line(line.body()));
            Result now = after.get(line.id());
            boolean readable = later.outline().record() != null
                    && (now == null
                            || now.verdict() != Verdict.UNREADABLE
                            || !line.type().isTest());
            boolean atOnce = !waiting.contains(line.id())
                    && !withdrawn.contains(line.id())
                    && counts.getOrDefault(line.id(), 0L) == 1
                    && new Amendment(old == null ? null : Line.of(old), later)
                            .onlyAddsOrMends(
                                    before.get(line.id()), readable, old != null && poor.isMovedBy(Line.of(old), later))
                    && Amendment.keeps(before.get(line.id()), now);
            changed.add(Differences.of(
                    add(line.id(), line.type().code(), atOnce, line.digest(), line.body()),
                    old,
                    atOnce ? Change.State.APPLIED : Change.State.WAITING));
        }
        return changed;
    }

    private Map<String, Result> results(Map<String, String> lines, Set<String> ids) {
        Map<String, Result> results = new HashMap<>();
        Export.read(recorder.judge().checker(), lines.values().stream(), false).forEach(result -> {
            if (ids.contains(result.id())) {
                results.put(result.name(), result);
            }
        });
        return results;
    }

    private Version add(String id, String type, boolean atOnce, String digest, String body) {
        versions.add(new Version(lastVersion + versions.size() + 1, event, id, type, atOnce, digest, body));
        return versions.get(versions.size() - 1);
    }
}
