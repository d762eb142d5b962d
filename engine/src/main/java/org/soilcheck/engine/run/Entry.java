package org.soilcheck.engine.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Binder;
import org.soilcheck.engine.form.Bound;
import org.soilcheck.engine.form.Mention;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Twin;
import org.soilcheck.rules.general.Unread;

/** One record of a run, readable or not, and its ties to the others. The register fills it in; then it is only read. */
final class Entry {
    final Source source;
    final @Nullable RecordType type;
    final @Nullable String id;
    final List<Mention> mentions;
    final Fingerprints fingerprints;

    /** An earlier entry that this one repeats exactly. */
    @Nullable
    Entry repeatOf;

    /** Other records rest on this one, or it may supersede another, so its result is worth keeping. */
    boolean shared;

    /** Its position in the run. */
    int place;

    List<Entry> retests = List.of();
    Twin twin = Twins.NONE;
    List<Unread> unread = List.of();

    private final RawRecord.@Nullable Locator locator;
    private @Nullable Submission submission;
    private byte @Nullable [] packed;
    private List<Finding> faults = List.of();

    Entry(Bound bound, Source source, RawRecord.@Nullable Locator locator) {
        this.source = source;
        this.locator = locator;
        type = bound.type();
        id = bound.id();
        mentions = bound.mentions();
        submission = bound.submission();
        fingerprints = Fingerprints.of(bound.submission());
        bound.faults().forEach(this::refuse);
    }

    /** Makes the entry unreadable. */
    void refuse(Fault fault) {
        submission = null;
        packed = null;
        faults = new ArrayList<>(faults);
        faults.add(finding(fault));
    }

    Finding finding(Fault fault) {
        Source place = locator == null || fault.field() == null ? source : locator.locate(fault.field());
        return Finding.ofInput(fault.rule(), Outcome.FAIL, fault.field(), fault.cause(), place);
    }

    /** Keeps only the record's JSON, to bind again when it is needed, and returns its size in bytes. */
    int pack(JsonNode json) {
        packed = Packed.pack(json);
        submission = null;
        return packed.length;
    }

    /** Null if the entry is unreadable. */
    @Nullable
    Submission submission() {
        return packed == null ? submission : Binder.again(Packed.unpack(packed));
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
