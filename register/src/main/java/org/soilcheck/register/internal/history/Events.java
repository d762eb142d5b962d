package org.soilcheck.register.internal.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.result.ResultIterable;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.internal.Digest;

/** The history: events, the versions and files that they stored, and the chain of their hashes. */
public record Events(Handle handle) {
    public static final RowMapper<Version> VERSION = (row, context) -> new Version(
            row.getLong("number"),
            row.getLong("event"),
            row.getString("record_id"),
            row.getString("type"),
            row.getInt("at_once") == 1,
            row.getString("digest"),
            row.getString("body"));

    public static final RowMapper<Event> EVENT = (row, context) -> new Event(
            row.getLong("number"),
            row.getString("time"),
            Event.Kind.valueOf(row.getString("kind")),
            row.getString("actor"),
            row.getString("subject"),
            row.getString("reason"),
            Json.detail(row.getString("detail")),
            row.getString("hash"));

    private static final List<String> HASHED =
            List.of("number", "time", "kind", "actor", "subject", "reason", "detail");

    /** How many events there are, and the last one's hash. */
    public record Head(long events, String hash) {}

    public Head head() {
        return handle.createQuery("SELECT events, head FROM register")
                .map((row, context) -> new Head(row.getLong(1), row.getString(2)))
                .one();
    }

    public long lastVersion() {
        return handle.createQuery("SELECT coalesce(max(number), 0) FROM version")
                .mapTo(long.class)
                .one();
    }

    /** They belong to the event that is appended next. */
    public void store(List<Version> versions) {
        Sql.each(
                handle,
                "INSERT INTO version VALUES (?, ?, ?, ?, ?, ?, ?)",
                versions,
                version -> Sql.row(
                        version.number(),
                        version.event(),
                        version.recordId(),
                        version.type(),
                        version.atOnce() ? 1 : 0,
                        version.digest(),
                        version.body()));
    }

    public Event.File store(String name, byte[] content) {
        String sha256 = Digest.of(content);
        handle.execute("INSERT INTO file VALUES (?, ?) ON CONFLICT DO NOTHING", sha256, content);
        return new Event.File(Sql.storable(name), sha256);
    }

    public Optional<byte[]> file(String sha256) {
        return handle.select("SELECT content FROM file WHERE sha256 = ?", sha256)
                .mapTo(byte[].class)
                .findOne();
    }

    /** Gives the event its hash, and makes it the head. */
    public Event append(Event event) {
        List<String> fields = List.of(
                String.valueOf(event.number()),
                event.time(),
                event.kind().name(),
                event.actor(),
                event.subject(),
                event.reason(),
                Json.text(event.detail()));
        String hash = hash(head().hash(), event.number(), fields);
        handle.execute(
                "INSERT INTO event VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                event.number(),
                event.time(),
                event.kind().name(),
                event.actor(),
                event.subject(),
                event.reason(),
                fields.get(6),
                hash);
        handle.execute("UPDATE register SET events = ?, head = ?", event.number(), hash);
        return new Event(
                event.number(),
                event.time(),
                event.kind(),
                event.actor(),
                event.subject(),
                event.reason(),
                event.detail(),
                hash);
    }

    public Event get(long number) {
        return handle.select("SELECT * FROM event WHERE number = ?", number)
                .map(EVENT)
                .one();
    }

    public List<Event> ofKind(Event.Kind kind) {
        return handle.select("SELECT * FROM event WHERE kind = ? ORDER BY number", kind.name())
                .map(EVENT)
                .list();
    }

    /** Those on some records, oldest first. */
    public List<Event> ofKind(Event.Kind kind, Collection<String> subjects) {
        return Sql.in(
                handle,
                "SELECT * FROM event WHERE kind = '" + kind.name() + "' AND subject IN (<keys>) ORDER BY number",
                subjects,
                EVENT);
    }

    public Version version(long number) {
        return handle.select("SELECT * FROM version WHERE number = ?", number)
                .map(VERSION)
                .one();
    }

    public List<Version> versionsOf(Collection<String> ids) {
        return Sql.in(handle, "SELECT * FROM version WHERE record_id IN (<keys>) ORDER BY number", ids, VERSION);
    }

    public ResultIterable<Version> versionsIn(long event) {
        return Sql.streamed(handle, "SELECT * FROM version WHERE event = ? ORDER BY number")
                .bind(0, event)
                .map(VERSION);
    }

    /** What shows that something stored was altered, removed or slipped in; empty if nothing does. */
    public List<Phrase> faults() {
        List<Phrase> faults = new ArrayList<>();
        Set<String> files = new HashSet<>();
        Head last = Sql.streamed(handle, "SELECT * FROM event ORDER BY number")
                .reduceResultSet(new Head(0, ""), (before, row, context) -> {
                    List<String> fields = new ArrayList<>();
                    for (String column : HASHED) {
                        fields.add(String.valueOf(row.getString(column)));
                    }
                    long number = row.getLong("number");
                    if (number != before.events() + 1) {
                        faults.add(fault("event-missing", before.events() + 1));
                    } else if (!hash(before.hash(), number, fields).equals(row.getString("hash"))) {
                        faults.add(fault("event-altered", number));
                    } else {
                        Json.detail(row.getString("detail")).files().forEach(file -> files.add(file.sha256()));
                    }
                    return new Head(number, String.valueOf(row.getString("hash")));
                });
        if (!last.equals(head())
                || handle.select("SELECT count(*) FROM version WHERE event NOT BETWEEN 1 AND ?", last.events())
                                .mapTo(long.class)
                                .one()
                        > 0) {
            faults.add(fault("end", last.events()));
        }
        boolean eventsSound = faults.isEmpty();
        for (String sha256 : handle.createQuery("SELECT sha256 FROM file")
                .mapTo(String.class)
                .list()) {
            boolean slippedIn = !files.remove(sha256) && eventsSound;
            if (slippedIn || !Digest.of(file(sha256).orElse(new byte[0])).equals(sha256)) {
                faults.add(Phrase.of("refusal.file-altered").with("name", sha256));
            }
        }
        files.forEach(sha256 -> faults.add(Phrase.of("refusal.file-missing").with("name", sha256)));
        return faults;
    }

    private static Phrase fault(String name, long event) {
        return Phrase.of("refusal." + name).with("name", String.valueOf(event));
    }

    private String hash(String previous, long event, List<String> fields) {
        Digest digest = new Digest().add(previous).add(fields.toArray(String[]::new));
        Sql.streamed(handle, "SELECT * FROM version WHERE event = ? ORDER BY number")
                .bind(0, event)
                .map((row, context) -> digest.add(
                        row.getString("number"),
                        row.getString("record_id"),
                        row.getString("type"),
                        row.getString("at_once"),
                        row.getString("digest"),
                        row.getString("body")))
                .forEach(any -> {});
        return digest.finish();
    }
}
