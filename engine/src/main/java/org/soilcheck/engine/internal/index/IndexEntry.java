package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.internal.bind.BoundRecord;
import org.soilcheck.engine.internal.bind.NamedId;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.internal.text.JsonFields;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** One record of a run, readable or not, and its ties to the others. This package fills it in; others can only read it. */
public final class IndexEntry {
    final Source source;
    final @Nullable RecordType type;
    final @Nullable String id;
    final List<NamedId> namedIds;
    final Fingerprints fingerprints;

    /** Null unless it is a lot whose fields could be read. */
    final @Nullable Stretch stretch;

    /** An earlier entry that this one repeats exactly. */
    @Nullable
    IndexEntry repeatOf;

    /** The lot that it names; null if it names none, or the run has no such lot. */
    @Nullable
    IndexEntry lot;

    /** Other records rest on this one, or it may supersede another, so its result is worth keeping. */
    boolean shared;

    /** Its position in the run. */
    int position;

    /** The later tests of its location. */
    List<IndexEntry> retests = List.of();

    /** Null unless it repeats a field test of its own lot. */
    RetestOrder.@Nullable Order order;

    PlaceAndDate where = PlaceAndDate.UNKNOWN;

    List<Unread> unread = List.of();

    private final RawRecord.@Nullable Locator locator;
    private @Nullable BoundRecord bound;
    private byte @Nullable [] packed;
    private List<Finding> faults = List.of();

    IndexEntry(BoundRecord bound, List<NamedId> namedIds, Source source, RawRecord.@Nullable Locator locator) {
        this.source = source;
        this.locator = locator;
        type = bound.type();
        id = bound.id();
        this.namedIds = namedIds;
        this.bound = bound;
        stretch = bound.submission() instanceof Lot lot ? Stretch.of(lot) : null;
        fingerprints = Fingerprints.of(bound.submission());
        for (Fault fault : bound.faults()) {
            refuse(fault);
        }
    }

    /** Makes the entry unreadable. */
    void refuse(Fault fault) {
        bound = null;
        faults = new ArrayList<>(faults);
        faults.add(finding(fault));
    }

    public Finding finding(Fault fault) {
        String field = fault.field();
        return field == null
                ? Finding.ofInput(fault.rule(), Outcome.FAIL, null, fault.cause(), source)
                : Finding.ofInput(
                        fault.rule(),
                        Outcome.FAIL,
                        field,
                        locator == null ? JsonFields.labelAndKey(field) : locator.call(field),
                        fault.cause(),
                        locate(field));
    }

    Optional<Amount> largestInColumn(String field) {
        return locator == null ? Optional.empty() : locator.largestInColumn(field);
    }

    public Source locate(String field) {
        return locator == null ? source : locator.locate(field);
    }

    /** Keeps the record's JSON, and returns its size in bytes. */
    int pack(JsonNode json) {
        packed = PackedJson.pack(json);
        return packed.length;
    }

    /** Lets go of a packed record, to bind it again when it is needed. */
    void unbind() {
        bound = null;
    }

    /** Null unless it was packed, as every field test is. */
    @Nullable
    public JsonNode json() {
        return packed == null ? null : PackedJson.unpack(packed);
    }

    /** Null if the entry is unreadable. */
    @Nullable
    public BoundRecord bound() {
        return bound != null || !isReadable() ? bound : Binder.again(requireNonNull(json()));
    }

    /** Null if the entry is unreadable. */
    @Nullable
    public Submission submission() {
        BoundRecord read = bound();
        return read == null ? null : read.submission();
    }

    /** A field test, or a record whose type could not be read. Not a place that could not be parsed at all. */
    public boolean mayBeFieldTest() {
        return isFieldTestOrUntyped() && packed != null;
    }

    boolean isFieldTestOrUntyped() {
        return type == null || type.isFieldTest();
    }

    public boolean isReadable() {
        return faults.isEmpty();
    }

    public List<Finding> faults() {
        return faults;
    }

    public boolean isA(Class<? extends Submission> expected) {
        return type != null && (expected == type.recordClass() || expected.isAssignableFrom(type.recordClass()));
    }

    boolean isRetestOrOriginalOf(IndexEntry other) {
        return (order != null && order.earlier().contains(other))
                || (other.order != null && other.order.earlier().contains(this));
    }

    /** The id that one of its fields names. */
    @Nullable
    public String named(String field) {
        for (int i = 0; i < namedIds.size(); i++) {
            NamedId namedId = namedIds.get(i);
            if (namedId.field().equals(field)) {
                return namedId.id();
            }
        }
        return null;
    }

    /** What to call it in a message. */
    public String name() {
        return id != null ? id : source.toString();
    }

    public Source source() {
        return source;
    }

    public @Nullable RecordType type() {
        return type;
    }

    public @Nullable String id() {
        return id;
    }

    public List<NamedId> namedIds() {
        return namedIds;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    public @Nullable Stretch stretch() {
        return stretch;
    }

    public @Nullable IndexEntry repeatOf() {
        return repeatOf;
    }

    public boolean shared() {
        return shared;
    }

    public int position() {
        return position;
    }

    public List<IndexEntry> retests() {
        return retests;
    }

    public RetestOrder.@Nullable Order order() {
        return order;
    }

    public PlaceAndDate where() {
        return where;
    }

    public List<Unread> unread() {
        return unread;
    }

    public @Nullable IndexEntry lot() {
        return lot;
    }
}
