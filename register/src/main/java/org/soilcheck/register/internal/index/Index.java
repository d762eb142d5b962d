package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Side;
import org.soilcheck.engine.RecordType;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.Signing;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Verdict;

/** What the history comes to: each record's version in force, the changes that wait, and the keys that tie records together.
 *
 * @param recording the event that is being taken in, and is not yet in the history
 */
public record Index(Handle handle, @Nullable Event recording) {
    public static final String LOT = RecordType.LOT.code();

    public static final RowMapper<Listed> LISTED = (row, context) -> new Listed(
            row.getString("id"),
            row.getString("type"),
            row.getString("lot"),
            row.getString("chainage"),
            number(row, "metres_from"),
            number(row, "metres_to"),
            row.getString("layer"),
            choice(row, "side", Side::valueOf),
            row.getString("test_date"),
            row.getString("lab"),
            row.getString("reference"),
            choice(row, "verdict", Verdict::valueOf),
            row.getString("superseded_by"),
            number(row, "degree"),
            number(row, "required"),
            choice(row, "tests", Integer::valueOf),
            choice(row, "owed", Integer::valueOf),
            choice(row, "signing", Signing::valueOf));

    /** The field tests' types, for a query. */
    public static final String FIELD_TESTS = RecordType.ALL.stream()
            .filter(RecordType::isFieldTest)
            .map(type -> "'" + type.code() + "'")
            .collect(Collectors.joining(", ", "(", ")"));

    private static final int AT_ONCE = 2000;
    private static final String UNJUDGED =
            "verdict = NULL, superseded_by = NULL, degree = NULL, required = NULL, tests = NULL, owed = NULL, signing = NULL";

    public Index(Handle handle) {
        this(handle, null);
    }

    /** The events of a kind, oldest first: those on some records, or all if that is null. */
    public List<Event> events(Event.Kind kind, @Nullable Collection<String> subjects) {
        Events events = new Events(handle);
        return Stream.concat(
                        (subjects == null ? events.ofKind(kind) : events.ofKind(kind, subjects)).stream(),
                        Stream.ofNullable(recording).filter(event -> event.kind() == kind))
                .sorted(Comparator.comparingLong(Event::number))
                .toList();
    }

    /** Takes in one event. The same events in the same order always leave the same index. */
    public void apply(Event event) {
        switch (event.kind()) {
            case SUBMISSION -> {
                Sql.each(
                        handle,
                        "DELETE FROM record WHERE id = ?",
                        event.detail().cleared(),
                        id -> Sql.row(id));
                Sql.each(
                        handle,
                        "DELETE FROM link WHERE record_id = ?",
                        event.detail().cleared(),
                        id -> Sql.row(id));
                new Events(handle).versionsIn(event.number()).useIterator(versions -> {
                    while (versions.hasNext()) {
                        List<Version> part = new ArrayList<>();
                        while (versions.hasNext() && part.size() < AT_ONCE) {
                            part.add(versions.next());
                        }
                        take(part);
                    }
                });
            }
            case APPROVAL ->
                put(List.of(
                        new Events(handle).version(requireNonNull(event.detail().version()))));
            case WITHDRAWAL ->
                handle.execute(
                        "UPDATE record SET withdrawn = 1, reach = 0, " + UNJUDGED + " WHERE id = ?", event.subject());
            case DECLINE, WAIVER, SIGNATURE -> {}
        }
        if (EnumSet.of(Event.Kind.APPROVAL, Event.Kind.DECLINE).contains(event.kind())) {
            handle.execute("DELETE FROM pending WHERE record_id = ?", event.subject());
        }
    }

    /** Notes which records an event is about, beyond those whose versions it brought. */
    public void mention(Event event) {
        Set<String> ids = Stream.of(
                        Stream.of(event.subject()),
                        event.detail().cleared().stream(),
                        event.detail().moved().stream().map(Event.Move::lot),
                        event.detail().poor().stream().flatMap(poor -> Stream.of(poor.test(), poor.lot())))
                .flatMap(Function.identity())
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        Sql.each(handle, "INSERT INTO mention VALUES (?, ?)", ids, id -> Sql.row(id, event.number()));
    }

    /** Works out again how far some records reach, which hangs on the lots that they name. */
    public void place(Collection<String> ids) {
        Sql.inParts(ids, part -> {
            List<Listed> records = inForce(part);
            Map<String, Listed> lots = byId(
                    inForce(records.stream()
                                    .map(Listed::lot)
                                    .filter(Objects::nonNull)
                                    .collect(Collectors.toSet()))
                            .stream()
                            .filter(lot -> lot.type().equals(LOT))
                            .toList());
            Sql.each(
                    handle,
                    "UPDATE record SET reach = CASE WHEN own_reach > ? THEN own_reach ELSE ? END WHERE id = ?",
                    records,
                    record -> {
                        int reach = reach(record, lots);
                        return Sql.row(reach, reach, record.id());
                    });
        });
    }

    public List<Listed> inForce(Collection<String> ids) {
        return Sql.in(handle, "SELECT * FROM record WHERE withdrawn = 0 AND id IN (<keys>)", ids, LISTED);
    }

    public Optional<Listed> inForce(String id) {
        return inForce(List.of(id)).stream().findFirst();
    }

    public static Map<String, Listed> byId(List<Listed> records) {
        return records.stream().collect(Collectors.toMap(Listed::id, Function.identity()));
    }

    /** The last versions in force of some records, withdrawn or not. */
    public List<Version> current(Collection<String> ids) {
        return Sql.in(
                handle,
                "SELECT v.* FROM record r JOIN version v ON v.number = r.version WHERE r.id IN (<keys>)",
                ids,
                Events.VERSION);
    }

    /** Oldest first. */
    public List<Version> pending() {
        return handle.createQuery("SELECT v.* FROM pending p JOIN version v ON v.number = p.version ORDER BY p.version")
                .map(Events.VERSION)
                .list();
    }

    public List<String> idsOf(String type) {
        return handle.select("SELECT id FROM record WHERE type = ? AND withdrawn = 0 ORDER BY position", type)
                .mapTo(String.class)
                .list();
    }

    /** The records in force that have any of some keys. */
    public Set<String> linked(Collection<String> keys) {
        return Sql.texts(
                handle,
                "SELECT l.record_id FROM link l CROSS JOIN record r WHERE r.id = l.record_id AND r.withdrawn = 0 AND l.key IN (<keys>)",
                keys);
    }

    /** The values of some records' keys of some kinds. */
    public Set<String> values(Collection<String> ids, List<Link> kinds) {
        return Sql.texts(handle, "SELECT key FROM link WHERE record_id IN (<keys>)", ids).stream()
                .flatMap(key -> kinds.stream()
                        .map(kind -> kind.key(""))
                        .filter(key::startsWith)
                        .map(prefix -> key.substring(prefix.length())))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private int reach(Listed record, Map<String, Listed> lots) {
        if (record.type().equals(RecordType.VERIFICATION.code())) {
            Set<String> named = values(List.of(record.id()), List.of(Link.VERIFIES));
            return inForce(named).stream().filter(lot -> lot.type().equals(LOT)).count() == named.size()
                    ? Reach.NONE
                    : Reach.ALL;
        }
        return RecordType.of(record.type()).filter(RecordType::isFieldTest).isPresent()
                ? Reach.of(record, record.lot() == null ? null : lots.get(record.lot()))
                : Reach.NONE;
    }

    private void take(List<Version> versions) {
        put(versions.stream().filter(Version::atOnce).toList());
        Sql.each(
                handle,
                "INSERT INTO pending VALUES (?, ?)",
                versions.stream().filter(version -> !version.atOnce()).toList(),
                version -> Sql.row(version.number(), version.recordId()));
    }

    private void put(List<Version> versions) {
        Map<String, RecordRow> rows = new LinkedHashMap<>();
        versions.parallelStream().map(RecordRow::of).toList().forEach(row -> rows.put(row.id(), row));
        Sql.each(handle, RecordRow.UPSERT + ", " + UNJUDGED, rows.values(), RecordRow::values);
        Sql.each(handle, "DELETE FROM link WHERE record_id = ?", rows.keySet(), id -> Sql.row(id));
        Sql.each(
                handle,
                "INSERT INTO link VALUES (?, ?)",
                rows.values().stream()
                        .flatMap(row -> row.keys().stream().map(key -> List.of(key, row.id())))
                        .toList(),
                List::toArray);
    }

    private static @Nullable Double number(ResultSet row, String column) throws SQLException {
        double number = row.getDouble(column);
        return row.wasNull() ? null : number;
    }

    private static <T> @Nullable T choice(ResultSet row, String column, Function<String, T> parse) throws SQLException {
        String text = row.getString(column);
        return text == null ? null : parse.apply(text);
    }
}
