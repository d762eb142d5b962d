package org.soilcheck.register.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.run.Progress;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.run.RunOptions;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Holds;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.Version;

/** What is in force, as JSON Lines. Whatever the register judges goes this way, so a check of its export cannot differ. */
public final class Export {
    public static final String NAME = "register.jsonl";

    private static final String IN_FORCE =
            "SELECT r.position, v.* FROM record r JOIN version v ON v.number = r.version WHERE r.withdrawn = 0";
    private static final String CONTRACT = RecordType.CONTRACT.code();

    private final Index index;
    private final Holds holds;

    private record Placed(long position, Version version) {}

    public Export(Index index) {
        this.index = index;
        holds = Holds.of(index);
    }

    /** Hands over the lines of some records, or of all if that is null, in the order in which they first came. */
    public <T> T withLines(@Nullable Set<String> ids, Function<Stream<String>, T> work) {
        Function<Stream<Version>, T> lines = versions ->
                work.apply(Stream.concat(contractForWaivers(ids), versions.map(version -> line(version, ids))));
        if (ids == null) {
            return Sql.streamed(index.handle(), IN_FORCE + " ORDER BY r.position")
                    .map(Events.VERSION)
                    .withStream(lines::apply);
        }
        return lines.apply(Sql.in(
                        index.handle(),
                        IN_FORCE + " AND r.id IN (<keys>)",
                        ids,
                        (row, context) -> new Placed(row.getLong("position"), Events.VERSION.map(row, context)))
                .stream()
                .sorted(Comparator.comparingLong(Placed::position))
                .map(Placed::version));
    }

    /** Reads the lines into a run. */
    public static Run read(Soilcheck checker, Stream<String> lines, boolean hashed) {
        Lines stream = new Lines(lines.iterator());
        Run run = checker.read(
                List.of(new Input(NAME, () -> stream, new JsonReader())), new RunOptions(hashed, Progress.NONE));
        // The engine turns a reader's failure into a result, and half a register must not be judged.
        if (stream.failure != null) {
            throw stream.failure;
        }
        if (stream.lines.hasNext()) {
            throw new RegisterException(RegisterException.Kind.UNAVAILABLE, "memory", "");
        }
        return run;
    }

    private String line(Version version, @Nullable Set<String> ids) {
        if (version.type().equals(CONTRACT)) {
            return withWaivers(Json.line(version.body()), ids).toString();
        }
        Set<String> changes = version.type().equals(Index.LOT) ? holds.on(version.recordId()) : Set.of();
        if (changes.isEmpty()) {
            return version.body();
        }
        ObjectNode lot = Json.line(version.body());
        changes.forEach(id -> AsRead.addChange(lot, id));
        return lot.toString();
    }

    /** Waivers stand in a contract, so a register that has none is given one. */
    private Stream<String> contractForWaivers(@Nullable Set<String> ids) {
        if (!index.idsOf(CONTRACT).isEmpty()) {
            return Stream.empty();
        }
        ObjectNode contract = withWaivers(
                JsonNodeFactory.instance.objectNode().put("type", CONTRACT).put("id", NAME), ids);
        return contract.path("waivers").isEmpty() ? Stream.empty() : Stream.of(contract.toString());
    }

    /** A waiver for a record that is left out would make the contract unusable. */
    private ObjectNode withWaivers(ObjectNode contract, @Nullable Set<String> ids) {
        if (contract.path("waivers") instanceof ArrayNode own) {
            Map<JsonNode, String> records = own.valueStream()
                    .distinct()
                    .collect(Collectors.toMap(
                            Function.identity(),
                            waiver -> Sql.storable(Normalizer.normalize(
                                    waiver.path("record").asText().strip(), Normalizer.Form.NFC))));
            Set<String> known = index.current(records.values()).stream()
                    .map(Version::recordId)
                    .collect(Collectors.toSet());
            Set<String> present = present(records.values(), ids);
            own.removeIf(waiver -> known.contains(records.get(waiver)) && !present.contains(records.get(waiver)));
        }
        List<Event> given = index.events(Event.Kind.WAIVER, ids);
        Set<String> present = present(given.stream().map(Event::subject).toList(), ids);
        for (Event waiver : given) {
            if (present.contains(waiver.subject())) {
                JsonNode own = contract.path("waivers");
                (own instanceof ArrayNode list ? list : contract.putArray("waivers"))
                        .addObject()
                        .put("record", waiver.subject())
                        .put("rule", waiver.detail().rule())
                        .put("reason", waiver.reason())
                        .put("by", waiver.actor());
            }
        }
        return contract;
    }

    private Set<String> present(Collection<String> records, @Nullable Set<String> ids) {
        return index.inForce(records).stream()
                .map(Listed::id)
                .filter(id -> ids == null || ids.contains(id))
                .collect(Collectors.toSet());
    }

    private static final class Lines extends InputStream {
        final Iterator<String> lines;

        @Nullable
        RuntimeException failure;

        private InputStream line = InputStream.nullInputStream();

        Lines(Iterator<String> lines) {
            this.lines = lines;
        }

        @Override
        public int read() throws IOException {
            return advance() ? line.read() : -1;
        }

        @Override
        public int read(byte[] bytes, int from, int most) throws IOException {
            return advance() ? line.read(bytes, from, most) : -1;
        }

        private boolean advance() throws IOException {
            try {
                if (line.available() == 0 && failure == null && lines.hasNext()) {
                    line = new ByteArrayInputStream((lines.next() + "\n").getBytes(UTF_8));
                }
            } catch (RuntimeException e) {
                failure = e;
            }
            return line.available() > 0;
        }
    }
}
