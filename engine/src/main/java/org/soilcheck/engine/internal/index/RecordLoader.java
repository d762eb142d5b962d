package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.bind.BareFigure;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.internal.bind.BoundRecord;
import org.soilcheck.engine.internal.bind.InternalFault;
import org.soilcheck.engine.internal.bind.NamedId;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.internal.contract.ContractCheck;
import org.soilcheck.engine.internal.parallel.OrderedBatches;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.Catalogue;

/** Reads the inputs of a run into entries. */
public final class RecordLoader implements Intake {
    /** What an entry takes, in bytes, with its places in the index and its lot. */
    private static final int ENTRY_BYTES = 400;

    private static final int FAULT_BYTES = 700;
    private static final int LOCATOR_BYTES = 250;
    private static final int PLACE_BYTES = 400;

    /** Reading stops here, so that judging what was read still has room. */
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 5 * 3;

    final List<IndexEntry> entries = new ArrayList<>();
    private final List<Finding> notices = new ArrayList<>();
    final PercentColumns columns = new PercentColumns();
    private final List<Basis.InputDigest> digests = new ArrayList<>();

    /** Places that could not be parsed at all. */
    final List<Source> unparsed = new ArrayList<>();

    /** Records that may be field tests and whose lot could not be read, each with the texts that it holds. */
    final Map<IndexEntry, List<String>> lotless = new LinkedHashMap<>();

    private final Catalogue catalogue;
    private final boolean hashing;
    private final IntConsumer onRead;
    private final OrderedBatches<RawRecord, Loaded> binding = new OrderedBatches<>(this::load, this::add);
    private final Map<NamedId, NamedId> namedIds = new ConcurrentHashMap<>();
    private final Set<RecordType> types = EnumSet.noneOf(RecordType.class);
    private volatile boolean largeRun;
    private long bytes;

    private record Loaded(IndexEntry entry, @Nullable List<String> lotlessTexts, List<BareFigure> bare, long bytes) {}

    /** Stops a reader when the run has all the records that it can hold. */
    private static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The last is told how many records have been read, after each. */
    public RecordLoader(Catalogue catalogue, boolean hashing, IntConsumer onRead) {
        this.catalogue = catalogue;
        this.hashing = hashing;
        this.onRead = onRead;
    }

    public void read(Input input) {
        Source file = Source.of(input.name(), 0);
        String hash = null;
        try (InputStream in = input.opener().open()) {
            HashedStream hashed = hashing ? new HashedStream(in) : null;
            input.reader().read(input.name(), requireNonNullElse(hashed, in), this);
            hash = hashed == null ? null : hashed.finish();
        } catch (NoSuchFileException e) {
            refuse(file, Fault.SYNTAX, Fault.cause("no-file"));
        } catch (AccessDeniedException e) {
            refuse(file, Fault.SYNTAX, Fault.cause("no-access"));
        } catch (IOException | UncheckedIOException e) {
            refuse(file, Fault.SYNTAX, Fault.cause("unreadable-file").with("detail", String.valueOf(e.getMessage())));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // What the reader held is garbage by now, so the other inputs can still be checked.
            if (bytes > MOST_BYTES || e instanceof OutOfMemoryError) {
                refuse(
                        file,
                        Fault.LIMIT,
                        Fault.cause("run-too-large")
                                .with("count", entries.size())
                                .with("megabytes", Runtime.getRuntime().maxMemory() >> 20));
            } else {
                refuse(file, InternalFault.RULE, InternalFault.describe(e));
            }
        }
        binding.finish();
        digests.add(new Basis.InputDigest(input.name(), hash));
    }

    @Override
    public void record(RawRecord raw) {
        requireRoom();
        binding.add(raw);
        // A few very large records must not pile up unbound.
        if (isLarge(raw)) {
            binding.finish();
        }
    }

    @Override
    public void unreadable(Source source, String rule, Phrase cause) {
        requireRoom();
        refuse(source, rule, cause);
    }

    @Override
    public void unread(Source source, Phrase message) {
        notice(Fault.UNREAD, Outcome.MISSING, source, message);
        unparsed.add(source);
    }

    @Override
    public void answered(Source source, Phrase message) {
        notice("input.answered", Outcome.WARN, source, message);
    }

    @Override
    public void notice(Source source, Phrase message) {
        notice("input.ignored", Outcome.WARN, source, message);
    }

    private void notice(String rule, Outcome outcome, Source source, Phrase message) {
        requireRoom();
        bytes += FAULT_BYTES;
        notices.add(Finding.ofInput(rule, outcome, null, message, source));
    }

    private static boolean isLarge(RawRecord raw) {
        for (JsonNode value : raw.json()) {
            if (value.size() > OrderedBatches.BATCH) {
                return true;
            }
        }
        return false;
    }

    private void requireRoom() {
        if (bytes > MOST_BYTES) {
            throw new Full();
        }
    }

    private void refuse(Source source, String rule, Phrase cause) {
        binding.finish();
        add(new Loaded(unparsed(source, rule, cause), null, List.of(), FAULT_BYTES));
        unparsed.add(source);
    }

    private static IndexEntry unparsed(Source source, String rule, Phrase cause) {
        return new IndexEntry(
                new BoundRecord(null, null, null, List.of(), List.of(new Fault(rule, null, cause)), List.of()),
                List.of(),
                source,
                null);
    }

    /** Runs on any thread. */
    private Loaded load(RawRecord raw) {
        try {
            return load(bind(raw), raw);
        } catch (RuntimeException e) {
            return new Loaded(
                    unparsed(raw.source(), InternalFault.RULE, InternalFault.describe(e)),
                    null,
                    List.of(),
                    FAULT_BYTES);
        }
    }

    private Loaded load(IndexEntry entry, RawRecord raw) {
        entry.unread = raw.unread();
        if (entry.type != null && !entry.type.isJudged()) {
            // Terms get no verdict that could be held, so they cannot be used.
            raw.unread().stream()
                    .filter(left -> left.kind() == Unread.Kind.FIGURE)
                    .forEach(left -> entry.refuse(new Fault(Fault.UNKNOWN, null, left.message())));
        }
        long size = 0;
        if (entry.isFieldTestOrUntyped()) {
            // Even a faulty one has to be placed, and compared with the record that mends it.
            entry.where = PlaceAndDate.of(raw.json());
            size = entry.pack(raw.json()) + (entry.where.isUnknown() ? 0L : PLACE_BYTES);
        }
        if (!entry.isReadable()) {
            boolean lotless = entry.named("lot") == null && entry.isFieldTestOrUntyped();
            List<String> texts = lotless
                    ? raw.json()
                            .valueStream()
                            .filter(JsonNode::isValueNode)
                            .map(JsonNode::asText)
                            .toList()
                    : null;
            return new Loaded(
                    entry,
                    texts,
                    List.of(),
                    size + (long) FAULT_BYTES * (entry.faults().size() + 1));
        }
        List<BareFigure> bare = requireNonNull(entry.bound()).bare();
        // A small run is quicker for keeping its records bound.
        if ((largeRun || isLarge(raw)) && requireNonNull(entry.type).isTest()) {
            size += entry.mayBeFieldTest() ? 0 : entry.pack(raw.json());
            entry.unbind();
        } else {
            size += FAULT_BYTES;
        }
        return new Loaded(
                entry,
                null,
                bare,
                size
                        + (raw.locator() == null ? 0 : LOCATOR_BYTES)
                        + (long) ENTRY_BYTES * raw.unread().size());
    }

    private IndexEntry bind(RawRecord raw) {
        BoundRecord bound = Binder.bind(raw);
        IndexEntry entry = new IndexEntry(bound, shared(bound.namedIds()), raw.source(), raw.locator());
        if (bound.submission() instanceof Contract contract) {
            ContractCheck.faults(contract, catalogue).forEach(entry::refuse);
        } else if (bound.submission() != null && requireNonNull(bound.type()).isJudged()) {
            for (Fault fault : TypeDescriptor.of(bound.type()).faultsOf(bound.submission())) {
                entry.refuse(fault);
            }
        }
        return entry;
    }

    /** Thousands of tests name one curve, and keep one copy of its name. */
    private List<NamedId> shared(List<NamedId> named) {
        NamedId[] shared = new NamedId[named.size()];
        for (int i = 0; i < shared.length; i++) {
            shared[i] = namedIds.computeIfAbsent(named.get(i), Function.identity());
        }
        return List.of(shared);
    }

    private void add(Loaded loaded) {
        loaded.entry().position = entries.size();
        entries.add(loaded.entry());
        if (loaded.entry().type != null) {
            types.add(loaded.entry().type);
        }
        columns.add(loaded.entry().source, loaded.bare());
        if (loaded.lotlessTexts() != null) {
            lotless.put(loaded.entry(), loaded.lotlessTexts());
        }
        bytes += ENTRY_BYTES + loaded.bytes();
        if (entries.size() == 8 * OrderedBatches.BATCH) {
            largeRun = true;
        }
        onRead.accept(entries.size());
    }

    /** About how much of the memory that reading may take is still free. */
    public long spareBytes() {
        return MOST_BYTES - bytes;
    }

    public boolean isLarge() {
        return largeRun;
    }

    /** Those of the records read. */
    public Set<RecordType> types() {
        return types;
    }

    public List<Finding> notices() {
        return notices;
    }

    public List<Basis.InputDigest> digests() {
        return digests;
    }
}
