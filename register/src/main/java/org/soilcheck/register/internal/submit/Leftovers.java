package org.soilcheck.register.internal.submit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.TestLabel;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.internal.Digest;
import org.soilcheck.specs.text.Language;

/** A submission's lines that are no records: input that could not be read, and the checker's answers. */
final class Leftovers {
    /** The ids of a few of the tests that came in the same file, by which that file is known again. */
    private static final String BESIDE = "beside";

    private static final int MOST_BESIDE = 20;

    /** A line that the register does not have yet. */
    record Fresh(String id, String type, String digest, String body) {}

    final List<Fresh> fresh = new ArrayList<>();

    /** Those in force that a file sent again no longer has. */
    final Set<String> cleared = new TreeSet<>();

    private final Index index;
    private final Map<String, ObjectNode> earlier = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    Leftovers(Index index) {
        this.index = index;
        index.current(Stream.of(Version.UNREAD, Version.ANSWER)
                        .flatMap(type -> index.idsOf(type).stream())
                        .toList())
                .forEach(version -> earlier.put(version.recordId(), Json.line(version.body())));
    }

    /**
     * Takes one file's. It is an earlier file sent again if it has that one's name and, where that had tests, one of them:
     * many a site calls each day's file the same.
     *
     * @param tests the kept ids of the file's field tests
     */
    void take(String file, List<ObjectNode> lines, List<String> tests, boolean hasRecords) {
        String name = TestLabel.fileName(Source.of(file, 0));
        Set<String> own = new HashSet<>(tests);
        earlier.forEach((id, line) -> {
            JsonNode beside = line.path(AsRead.KEY).path(BESIDE);
            if (hasRecords
                    && TestLabel.fileName(AsRead.source(line)).equals(name)
                    && (beside.isEmpty() || beside.valueStream().anyMatch(test -> own.contains(test.asText())))) {
                cleared.add(id);
            }
        });
        for (ObjectNode line : lines) {
            Source source = AsRead.source(line);
            String digest = new Digest()
                    .add(
                            name,
                            String.valueOf(source.sheet()),
                            AsRead.message(line)
                                    .map(new Wording(Language.EN)::say)
                                    .orElseGet(() ->
                                            line.deepCopy().without(AsRead.KEY).toString()))
                    .finish();
            String place = requireNonNull(
                    Sql.brief(new Source(name, source.sheet(), source.line(), source.cell()).toString()));
            tests.stream()
                    .limit(MOST_BESIDE)
                    .forEach(line.withObjectProperty(AsRead.KEY).withArrayProperty(BESIDE)::add);
            // The hash tells it from a record that is named after the same cell.
            String id = place + " #" + digest.substring(0, 4);
            if (seen.add(id) && index.current(List.of(id)).isEmpty()) {
                fresh.add(new Fresh(
                        id,
                        line.path(AsRead.KEY).path("notice").asText().equals(AsRead.Notice.ANSWERED.code())
                                ? Version.ANSWER
                                : Version.UNREAD,
                        digest,
                        line.toString()));
            }
        }
        cleared.removeAll(seen);
    }
}
