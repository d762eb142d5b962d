package org.soilcheck.register.internal.submit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Version;

/** Sets two versions of a record side by side. */
public final class Differences {
    private Differences() {}

    public static List<Change.Difference> between(Map<String, Outline.Value> before, Map<String, Outline.Value> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .map(field -> new Change.Difference(field, before.get(field), after.get(field)))
                .filter(each -> each.before() == null
                        || each.after() == null
                        || !each.before().key().equals(each.after().key()))
                .toList();
    }

    /** A version beside the one that was in force when it came, if there was one. */
    public static Change of(Version version, @Nullable Version earlier, Change.State state) {
        boolean comparable = RecordType.of(version.type()).isPresent() && (earlier != null || !version.atOnce());
        return new Change(
                version.recordId(),
                version.number(),
                state,
                AsRead.source(Json.line(version.body())),
                comparable ? shown(earlier == null ? null : Line.of(earlier), Line.of(version)) : List.of());
    }

    /** With the text of what could not be read. */
    private static List<Change.Difference> shown(@Nullable Line earlier, Line later) {
        return between(earlier == null ? Map.of() : earlier.values(), later.values()).stream()
                .map(each -> new Change.Difference(
                        each.field(),
                        orText(each.before(), earlier, each.field()),
                        orText(each.after(), later, each.field())))
                .toList();
    }

    private static Outline.@Nullable Value orText(Outline.@Nullable Value value, @Nullable Line line, String field) {
        return value != null || line == null
                ? value
                : line.written(field)
                        .map(text -> new Outline.Value(text, text, null))
                        .orElse(null);
    }
}
