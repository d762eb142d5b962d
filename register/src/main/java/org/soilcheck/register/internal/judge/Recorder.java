package org.soilcheck.register.internal.judge;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.db.Tables;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Holds;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.Link;
import org.soilcheck.register.internal.index.Neighbours;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Listed;
import org.soilcheck.rules.finding.Verdict;

/** Takes one event into the register: applies it, has what it touches judged again, and appends it with what it moved. */
public record Recorder(Judge judge, Clock clock) {
    /** The detail of an event that has none. */
    public static final Event.Detail PLAIN =
            new Event.Detail(List.of(), List.of(), null, null, null, null, "", List.of(), List.of());

    public long nextEvent() {
        return events().head().events() + 1;
    }

    /** An event that is yet to be recorded. */
    public Event draft(Event.Kind kind, String actor, String subject, String reason, Event.Detail detail) {
        return new Event(
                nextEvent(),
                Instant.now(clock).truncatedTo(ChronoUnit.SECONDS).toString(),
                kind,
                Sql.storable(actor.strip()),
                subject,
                Sql.storable(reason.strip()),
                detail,
                "");
    }

    /** Judges everything again if the rules have changed since the index was made. */
    public void catchUp() {
        if (!judge.isCurrent()) {
            judge.note(null, result -> {});
        }
    }

    /** With the ids whose versions in force it changes. Each result that is judged again is handed over. */
    public Event record(Event event, Set<String> changed, Consumer<Result> also) {
        Index index = judge.index();
        Neighbours neighbours = new Neighbours(index);
        Holds held = Holds.of(index);
        Optional<Set<String>> touched = neighbours.touched(changed);
        Map<String, Listed> before = Index.byId(index.inForce(changed));
        index.apply(event);
        Set<String> placed = index.linked(Stream.of(Link.IN_LOT, Link.VERIFIES)
                .flatMap(link -> link.keys(changed).stream())
                .toList());
        placed.addAll(changed);
        index.place(placed);
        Holds holding = Holds.of(index);
        Set<String> ids = touched.flatMap(earlier -> neighbours.touched(changed).map(now -> union(earlier, now)))
                .filter(any ->
                        held.ofEveryLot().isEmpty() == holding.ofEveryLot().isEmpty())
                .map(found -> union(found, held.lotsDifferingFrom(holding)))
                .orElse(null);
        notable(ids).forEach(record -> before.merge(record.id(), record, (earlier, unjudged) -> earlier));
        new Judge(judge.checker(), new Index(index.handle(), event)).note(ids, also);
        Map<String, Listed> after = Index.byId(notable(ids));
        Event.Detail own = event.detail();
        Event recorded = events().append(new Event(
                event.number(),
                event.time(),
                event.kind(),
                event.actor(),
                event.subject(),
                event.reason(),
                new Event.Detail(
                        own.files(),
                        own.cleared(),
                        own.version(),
                        own.rule(),
                        own.signer(),
                        own.evidence(),
                        judge.checker().ruleSetVersion(),
                        moved(before, after),
                        event.kind() == Event.Kind.APPROVAL || event.kind() == Event.Kind.WITHDRAWAL
                                ? poor(before, event)
                                : List.of()),
                ""));
        index.mention(recorded);
        return recorded;
    }

    /** Makes the index again from the history, and says whether it comes out as it was. Verdicts under other rules are not compared. */
    public boolean rebuildsTheSame() {
        List<String> queries = Tables.INDEX.stream()
                .map(table ->
                        "SELECT " + (table.equals("record") && !judge.isCurrent() ? "id, version, withdrawn" : "*")
                                + " FROM " + table)
                .toList();
        Supplier<List<BigInteger>> digests = () -> queries.stream()
                .map(query -> Tables.digest(judge.index().handle(), query))
                .toList();
        List<BigInteger> before = digests.get();
        rebuild();
        return before.equals(digests.get());
    }

    private void rebuild() {
        Index index = judge.index();
        Tables.INDEX.forEach(table -> index.handle().execute("DELETE FROM " + table));
        LongStream.rangeClosed(1, events().head().events())
                .mapToObj(events()::get)
                .forEach(event -> {
                    index.apply(event);
                    index.mention(event);
                });
        index.place(index.handle()
                .createQuery("SELECT id FROM record")
                .mapTo(String.class)
                .list());
        judge.note(null, result -> {});
    }

    private Events events() {
        return new Events(judge.index().handle());
    }

    /** The lots, and the tests of lots that are not accepted. */
    private List<Listed> notable(@Nullable Set<String> ids) {
        String query = "SELECT * FROM record WHERE withdrawn = 0 AND (type = '" + Index.LOT
                + "' OR (lot IS NOT NULL AND verdict <> 'ACCEPTED'))";
        return ids == null
                ? judge.index().handle().createQuery(query).map(Index.LISTED).list()
                : judge.index().inForce(ids).stream()
                        .filter(record -> record.type().equals(Index.LOT) || isPoor(record))
                        .toList();
    }

    private static boolean isPoor(Listed test) {
        return test.lot() != null && test.verdict() != null && test.verdict() != Verdict.ACCEPTED;
    }

    private static List<Event.Move> moved(Map<String, Listed> before, Map<String, Listed> after) {
        Function<@Nullable Listed, @Nullable Verdict> verdict =
                lot -> lot == null || !lot.type().equals(Index.LOT) ? null : lot.verdict();
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .map(id -> new Event.Move(id, verdict.apply(before.get(id)), verdict.apply(after.get(id))))
                .filter(move -> move.from() != move.to())
                .toList();
    }

    /** The poor results that no longer stand in their lots as they did, and any test that is withdrawn from its lot. */
    private List<Event.PoorResult> poor(Map<String, Listed> before, Event event) {
        List<Listed> poor = before.values().stream()
                .filter(test -> isPoor(test)
                        || (event.kind() == Event.Kind.WITHDRAWAL
                                && test.id().equals(event.subject())
                                && test.lot() != null
                                && test.verdict() != null))
                .sorted(Comparator.comparing(Listed::id))
                .toList();
        Map<String, Listed> now =
                Index.byId(judge.index().inForce(poor.stream().map(Listed::id).toList()));
        return poor.stream()
                .filter(test -> {
                    Listed later = now.get(test.id());
                    return later == null
                            || later.verdict() != test.verdict()
                            || !Objects.equals(later.degree(), test.degree())
                            || !Objects.equals(later.lot(), test.lot());
                })
                .map(test -> new Event.PoorResult(
                        test.id(), requireNonNull(test.lot()), requireNonNull(test.verdict()), test.degree()))
                .toList();
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        Set<String> both = new HashSet<>(one);
        both.addAll(other);
        return both;
    }
}
