package org.soilcheck.register.internal.submit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.Link;
import org.soilcheck.register.internal.index.TestLabel;
import org.soilcheck.register.model.Version;

/** Sorts a submission's records into repeats, new records and changes, and gives each the id that the register keeps it under. */
final class Matching {
    /** Ours: of the earlier tests at one place or in one row, the latest so many are looked at. */
    private static final int MOST_CANDIDATES = 20;

    /**
     * A line that the register does not have yet, under its kept id. It is held as text, since a season's are many.
     *
     * @param place in the submission
     * @param changes whether the id was known before this line
     */
    record Fresh(int place, String id, RecordType type, String digest, String body, boolean changes) {}

    final List<Fresh> fresh = new ArrayList<>();
    int repeated;

    private final Index index;
    private final Handle handle;

    /** The kept ids that this submission has shown to be still there, or has brought. */
    private final Set<String> claimed = new HashSet<>();

    /** The ids and digests of what it has brought. */
    private final Set<String> brought = new HashSet<>();

    private @Nullable String contract;

    Matching(Index index) {
        this.index = index;
        handle = index.handle();
        contract = index.idsOf(RecordType.CONTRACT.code()).stream().findFirst().orElse(null);
    }

    /**
     * Takes some lines, none of which names another of them. Repeats are found first, so that a retest is not taken for a
     * change to the test that still stands above it.
     *
     * @param kept gives the kept id of an id that the submission has used so far, and {@code keep} is told of these lines'
     */
    void take(Map<Integer, String> lines, UnaryOperator<String> kept, BiConsumer<String, String> keep) {
        Map<Integer, String> others = new LinkedHashMap<>();
        lines.forEach((place, text) -> {
            Line line = named(text, kept);
            repeatOf(line)
                    .ifPresentOrElse(
                            id -> {
                                repeated++;
                                claimed.add(id);
                                keep.accept(line.id(), id);
                            },
                            () -> others.put(place, text));
        });
        others.forEach((place, text) -> take(place, named(text, kept), keep));
    }

    /** Of the many tests that daily sheets have called "2", a retest means the one at its own place. */
    private Line named(String text, UnaryOperator<String> kept) {
        Line given = Line.of(Json.line(text));
        Line line = given.naming(kept);
        String earlier = given.outline().names().get("retestOf");
        if (earlier == null || line.outline().place().chainage() == null) {
            return line;
        }
        TestLabel label = new TestLabel(earlier);
        List<String> keys = label.keys(line.outline());
        List<String> here = index.current(index.linked(keys)).stream()
                .map(Line::of)
                .filter(test -> !test.outline().names().containsKey("retestOf")
                        && TestLabel.of(test.outline()).equals(Optional.of(label)))
                .map(Line::id)
                .toList();
        boolean cameWithIt = here.size() == 1
                && fresh.stream()
                        .anyMatch(test -> test.id().equals(kept.apply(earlier))
                                && label.keys(Outline.of(Json.line(test.body())))
                                        .equals(keys)
                                && !Json.line(test.body()).has("retestOf"));
        return here.size() != 1 || cameWithIt
                ? line
                : given.naming(id -> id.equals(earlier) ? here.get(0) : kept.apply(id));
    }

    private void take(int place, Line line, BiConsumer<String, String> keep) {
        String digest = line.digest();
        if (!brought.add(line.id() + " " + digest)) {
            repeated++;
            return;
        }
        Optional<TestLabel> label = TestLabel.of(line.outline());
        Optional<String> known = label.isPresent()
                ? earlierVersion(line, label.get())
                : line.type() == RecordType.CONTRACT && contract != null
                        ? Optional.of(contract)
                        : Optional.of(line.id()).filter(this::isTaken);
        String id = known.orElseGet(() -> unused(line.id()));
        contract = line.type() == RecordType.CONTRACT && contract == null ? id : contract;
        claimed.add(id);
        keep.accept(line.id(), id);
        fresh.add(
                new Fresh(place, id, line.type(), digest, line.withId(id).json().toString(), known.isPresent()));
    }

    /** Any earlier version counts, even one that was declined or withdrawn: the same workbook comes again every day. */
    private Optional<String> repeatOf(Line line) {
        Optional<TestLabel> label = TestLabel.of(line.outline());
        if (label.isEmpty()) {
            String id = line.type() == RecordType.CONTRACT && contract != null ? contract : line.id();
            return handle.select(
                            "SELECT record_id FROM version WHERE record_id = ? AND digest || '' = ?", id, line.digest())
                    .mapTo(String.class)
                    .findFirst();
        }
        return handle
                .select("SELECT * FROM version WHERE digest = ? ORDER BY number", line.digest())
                .map(Events.VERSION)
                .list()
                .stream()
                .filter(same -> same.recordId().equals(line.id())
                        || TestLabel.of(Line.of(same).outline())
                                .filter(other ->
                                        (other.hasLetters() || label.get().hasLetters())
                                                ? other.equals(label.get())
                                                : !claimed.contains(same.recordId()))
                                .isPresent())
                .map(Version::recordId)
                .min(Comparator.comparing(id -> !id.equals(line.id())));
    }

    private Optional<String> earlierVersion(Line line, TestLabel label) {
        Set<String> candidates = new LinkedHashSet<>(List.of(line.id()));
        Stream.concat(
                        Stream.of(
                                Link.SHARES.key(Long.toHexString(line.outline().weighings()))),
                        label.keys(line.outline()).stream())
                .forEach(key -> candidates.addAll(handle.select(
                                "SELECT r.id FROM link l CROSS JOIN record r WHERE r.id = l.record_id AND l.key = ? ORDER BY r.position DESC LIMIT ?",
                                key,
                                MOST_CANDIDATES)
                        .mapTo(String.class)
                        .list()));
        candidates.removeIf(claimed::contains);
        return index.current(candidates).stream()
                .filter(earlier ->
                        earlier.type().equals(line.type().code()) && new SameTest(Line.of(earlier), line).holds())
                .max(Comparator.comparingLong(Version::number))
                .map(Version::recordId);
    }

    private boolean isTaken(String id) {
        return claimed.contains(id)
                || handle.select("SELECT 1 FROM version WHERE record_id = ? LIMIT 1", id)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent();
    }

    /** Doubles and then halves, since a label such as "1" comes again every day. */
    private String unused(String id) {
        if (!isTaken(id)) {
            return id;
        }
        int taken = 1;
        int free = 2;
        for (; isTaken(id + " (" + free + ")"); free *= 2) {
            taken = free;
        }
        while (free - taken > 1) {
            int middle = (taken + free) / 2;
            if (isTaken(id + " (" + middle + ")")) {
                taken = middle;
            } else {
                free = middle;
            }
        }
        return id + " (" + free + ")";
    }
}
