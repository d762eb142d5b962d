package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Sql;

/** The kinds of key by which the index finds a record from another. */
public enum Link {
    /** It names this id as its reference, calibration, gravity, requirement or the like. */
    RESTS_ON,
    IN_LOT,
    REPEATS,
    COMPARES,
    VERIFIES,
    /** An unread cell of it has this word. */
    MENTIONS,
    /** It has these weighings or this tin; or it names no lot, and was made at this point. */
    SHARES,
    /** Its place or its row, by which a test with no id of its own is known again. */
    KNOWN_BY;

    /** Those whose value is another record's id. */
    public static final List<Link> NAMING = List.of(RESTS_ON, IN_LOT, REPEATS, COMPARES, VERIFIES, MENTIONS);

    public String key(String value) {
        return name() + ":" + Sql.brief(value);
    }

    public List<String> keys(Collection<String> values) {
        return values.stream().map(this::key).toList();
    }

    /** Every key of a record. */
    static Set<String> keysOf(Outline outline) {
        Set<String> keys = new HashSet<>();
        outline.names().forEach((field, id) -> keys.add(of(field).key(id)));
        keys.addAll(MENTIONS.keys(outline.unreadWords()));
        LongStream.concat(LongStream.of(outline.weighings()), outline.tins())
                .filter(hash -> hash != 0)
                .forEach(hash -> keys.add(SHARES.key(Long.toHexString(hash))));
        if (!outline.names().containsKey("lot") && outline.place().point() != null) {
            keys.add(SHARES.key(requireNonNull(outline.place().point())));
        }
        TestLabel.of(outline).ifPresent(label -> keys.addAll(label.keys(outline)));
        return keys;
    }

    private static Link of(String field) {
        return switch (field.replaceFirst("\\[.*", "")) {
            case "lot" -> IN_LOT;
            case "retestOf" -> REPEATS;
            case "tests" -> COMPARES;
            case "lots" -> VERIFIES;
            default -> RESTS_ON;
        };
    }
}
