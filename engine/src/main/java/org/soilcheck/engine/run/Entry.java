package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Binder;
import org.soilcheck.engine.form.Bound;
import org.soilcheck.engine.form.Mention;
import org.soilcheck.engine.form.Whereabouts;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** One record of a run, readable or not, and its ties to the others. The register fills it in; then it is only read. */
final class Entry {
    final Source source;
    final @Nullable RecordType type;
    final @Nullable String id;
    final List<Mention> mentions;
    final Fingerprints fingerprints;

    /** Null unless it is a lot whose fields could be read. */
    final @Nullable Stretch stretch;

    /** An earlier entry that this one repeats exactly. */
    @Nullable
    Entry repeatOf;

    /** Other records rest on this one, or it may supersede another, so its result is worth keeping. */
    boolean shared;

    /** Its position in the run. */
    int place;

    /** The later tests of its location. */
    List<Entry> retests = List.of();

    /** Null unless it repeats a field test of its own lot. */
    Retests.@Nullable Order order;

    Whereabouts where = Whereabouts.UNKNOWN;

    List<Unread> unread = List.of();

    private final RawRecord.@Nullable Locator locator;
    private @Nullable Bound bound;
    private byte @Nullable [] packed;
    private List<Finding> faults = List.of();

    Entry(Bound bound, Source source, RawRecord.@Nullable Locator locator) {
        this.source = source;
        this.locator = locator;
        type = bound.type();
        id = bound.id();
        mentions = bound.mentions();
        this.bound = bound;
        stretch = bound.submission() instanceof Lot lot ? Stretch.of(lot) : null;
        fingerprints = Fingerprints.of(bound.submission());
        bound.faults().forEach(this::refuse);
    }

    /** Makes the entry unreadable. */
    void refuse(Fault fault) {
        bound = null;
        faults = new ArrayList<>(faults);
        faults.add(finding(fault));
    }

    Finding finding(Fault fault) {
        return Finding.ofInput(
                fault.rule(),
                Outcome.FAIL,
                fault.field(),
                fault.cause(),
                fault.field() == null ? source : locate(fault.field()));
    }

    Source locate(String field) {
        return locator == null ? source : locator.locate(field);
    }

    /** Keeps the record's JSON, and returns its size in bytes. */
    int pack(JsonNode json) {
        packed = Packed.pack(json);
        return packed.length;
    }

    /** Lets go of a packed record, to bind it again when it is needed. */
    void unbind() {
        bound = null;
    }

    /** Null unless it was packed, as every field test is. */
    @Nullable
    JsonNode json() {
        return packed == null ? null : Packed.unpack(packed);
    }

    /** Null if the entry is unreadable. */
    @Nullable
    Bound bound() {
        return bound != null || !isReadable() ? bound : Binder.again(requireNonNull(json()));
    }

    /** Null if the entry is unreadable. */
    @Nullable
    Submission submission() {
        Bound read = bound();
        return read == null ? null : read.submission();
    }

    /** A field test, or a record whose type could not be read. Not a place that could not be parsed at all. */
    boolean mayBeFieldTest() {
        return type == null ? packed != null : type.isFieldTest();
    }

    boolean isReadable() {
        return faults.isEmpty();
    }

    List<Finding> faults() {
        return faults;
    }

    boolean isA(Class<? extends Submission> expected) {
        return type != null && expected.isAssignableFrom(type.recordClass());
    }

    boolean isRetestOrOriginalOf(Entry other) {
        return (order != null && order.earlier().contains(other))
                || (other.order != null && other.order.earlier().contains(this));
    }

    /** The id that one of its fields names. */
    @Nullable
    String named(String field) {
        for (Mention mention : mentions) {
            if (mention.field().equals(field)) {
                return mention.id();
            }
        }
        return null;
    }

    /** What to call it in a message. */
    String name() {
        return id != null ? id : source.toString();
    }
}
