package org.soilcheck.engine.transcript;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Extra;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.internal.bind.BoundRecord;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.internal.index.Fingerprints;
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** What a record says, and which others it may bear on, as far as that can be made out without judging it. */
public final class Outline {
    private final RawRecord raw;
    private final BoundRecord bound;
    private final PlaceAndDate where;

    private Outline(RawRecord raw) {
        this.raw = raw;
        bound = Binder.bind(raw);
        where = PlaceAndDate.of(raw.json());
    }

    /**
     * One value of a record.
     *
     * @param key equal for equal values, in whatever unit or notation they were written
     * @param amount null for what is not a measured number
     */
    public record Value(String key, String text, @Nullable Amount amount) {}

    /** Of a record's line in a {@link Transcript}. */
    public static Outline of(ObjectNode line) {
        return new Outline(AsRead.record(line));
    }

    /** Null, like the id, if it cannot be read. */
    public @Nullable RecordType type() {
        return bound.type();
    }

    /** As the engine compares ids. */
    public @Nullable String id() {
        return bound.id();
    }

    /** Null if any field is at fault. */
    public @Nullable Submission record() {
        return bound.submission();
    }

    /** Where it stood in its own file. */
    public Source source() {
        return raw.source();
    }

    /** What stood on its form, and is in none of its fields. */
    public List<Unread> unread() {
        return raw.unread();
    }

    /** Where a field test was made. */
    public Place place() {
        return where.place();
    }

    /** Null if it gives none. */
    public @Nullable LocalDate date() {
        return where.date();
    }

    /** The ids that it names, by field. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        bound.namedIds().forEach(named -> names.put(named.field(), named.id()));
        return names;
    }

    /** The words among its unread cells that hold it, or its lot, if they are some record's id. */
    public Set<String> unreadWords() {
        return raw.unread().stream().flatMap(RecordIndex::possibleIds).collect(Collectors.toCollection(TreeSet::new));
    }

    /** A hash of its weighings, which a copy of it shares; 0 if it has none. */
    public long weighings() {
        return Fingerprints.of(record()).weighings();
    }

    /** The same for each of its moisture tins. */
    public LongStream tins() {
        return Fingerprints.of(record()).tins();
    }

    /** Every value that can be made out, but the id; by field. */
    public Map<String, Value> values() {
        Map<String, Value> values = new TreeMap<>();
        RecordType type = type();
        if (type != null) {
            values.put("type", new Value(type.code(), type.code(), null));
            // One tin is written with a place in a list, or without.
            Binder.singles(
                    raw.json(),
                    type,
                    (field, value) -> values.put(field.replace("oisture[0]", "oisture"), value(value)));
        }
        values.remove("id");
        return values;
    }

    private static Value value(Object value) {
        if (value instanceof Amount amount) {
            return new Value(String.valueOf(amount.size()), amount.toString(), amount);
        }
        if (value instanceof ReportedValue reported) {
            Amount amount = new Amount(reported.number(), requireNonNullElse(reported.unit(), Unit.NONE));
            return new Value(
                    reported.number().stripTrailingZeros().toPlainString() + " "
                            + amount.unit().code(),
                    amount.toString(),
                    amount);
        }
        if (value instanceof Chainage chainage) {
            return new Value(
                    chainage.metres() == null
                            ? chainage.text()
                            : chainage.metres().stripTrailingZeros().toPlainString(),
                    chainage.text(),
                    null);
        }
        String text = value instanceof Coded choice
                ? choice.code()
                : value instanceof Extra extra ? extra.json() : value.toString();
        return new Value(text, text, null);
    }
}
