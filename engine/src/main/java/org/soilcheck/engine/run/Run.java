package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Versions;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.contract.ContractOverlay;
import org.soilcheck.engine.internal.evaluate.RecordEvaluator;
import org.soilcheck.engine.internal.evaluate.RenderedResults;
import org.soilcheck.engine.internal.evaluate.ResultCache;
import org.soilcheck.engine.internal.evaluate.SummaryBuilder;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.engine.internal.index.RecordLoader;
import org.soilcheck.engine.internal.parallel.OrderedBatches;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.internal.project.ProjectRules;
import org.soilcheck.rules.internal.session.RuleBases;
import org.soilcheck.rules.internal.session.WaiverPhrases;
import org.soilcheck.specs.Catalogue;

/** The records of some inputs, read and tied together, and ready to be judged one after another. */
public final class Run {
    /** About what a result takes, with its working. */
    private static final long RESULT_BYTES = 8 << 10;

    /** Results wait their turn in the memory that reading did not use; but lots that stand by their tests need only this much. */
    private static final long LEAST_WAITING_BYTES = 4 << 20;

    private static final long MOST_WAITING_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private final List<IndexEntry> judged;
    private final RecordIndex index;
    private final ResultCache results;
    private final Basis basis;
    private final Progress progress;
    private final long waitingBytes;

    /** For the engine's own use: {@code Soilcheck.read} makes a run. */
    public Run(
            List<Input> inputs, Catalogue catalogue, ProjectRules project, String ruleSetVersion, RunOptions options) {
        progress = options.progress();
        RecordLoader loader = new RecordLoader(catalogue, options.hashed(), progress::read);
        inputs.forEach(loader::read);
        waitingBytes = Math.max(LEAST_WAITING_BYTES, Math.min(MOST_WAITING_BYTES, loader.spareBytes()));
        if (loader.isLarge()) {
            // The index is made on one thread, so another builds the rules meanwhile.
            loader.types().stream()
                    .filter(RecordType::isJudged)
                    .forEach(type -> OrderedBatches.meanwhile(
                            () -> RuleBases.of(TypeDescriptor.of(type).rulePackages())));
        }
        index = new RecordIndex(loader);
        ContractOverlay overlay = new ContractOverlay(index.contract(), catalogue);
        results = new ResultCache(index, new RecordEvaluator(project, overlay));
        judged = index.entries().stream().filter(Run::getsAResult).toList();
        List<Finding> notices = new ArrayList<>(loader.notices());
        for (IndexEntry entry : index.entries()) {
            if (entry.type() == RecordType.CONTRACT && !entry.isReadable()) {
                notices.add(Finding.ofInput(
                        Fault.CONTRACT, Outcome.WARN, null, Fault.cause("contract-unusable"), entry.source()));
            }
        }
        basis = new Basis(
                Versions.PROGRAM,
                ruleSetVersion,
                List.copyOf(loader.digests()),
                Stream.concat(overlay.departures().stream(), waivers()).toList(),
                List.copyOf(notices));
    }

    private Run(Run whole, List<IndexEntry> judged) {
        this.judged = judged;
        index = whole.index;
        results = whole.results;
        basis = whole.basis;
        progress = Progress.NONE;
        waitingBytes = whole.waitingBytes;
    }

    /**
     * The results of one lot, its tests, the records that they name, and unreadable input that may bear on it. They are still
     * judged among all the run's records. Empty if no lot has this id.
     */
    public Optional<Run> ofLot(String id) {
        IndexEntry lot = index.find(id, Lot.class);
        if (lot == null) {
            return Optional.empty();
        }
        Set<IndexEntry> wanted = new TreeSet<>(Comparator.comparingInt(IndexEntry::position));
        Deque<IndexEntry> waiting = new ArrayDeque<>(index.membersOf(id));
        waiting.add(lot);
        while (!waiting.isEmpty()) {
            IndexEntry entry = waiting.remove();
            if (wanted.add(entry)) {
                entry.namedIds().stream()
                        .map(named -> index.find(named.id()))
                        .filter(Objects::nonNull)
                        .forEach(waiting::add);
            }
        }
        wanted.addAll(index.bearingOnEveryLot());
        return Optional.of(
                new Run(this, wanted.stream().filter(Run::getsAResult).toList()));
    }

    /** The ids of its records of one type, in input order. */
    public List<String> ids(RecordType type) {
        return (type.isJudged() ? judged : index.entries())
                .stream()
                        .filter(entry -> entry.type() == type)
                        .map(IndexEntry::id)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
    }

    /** The readable record with this id, without judging it. */
    public Optional<Submission> record(@Nullable String id) {
        return Optional.ofNullable(index.find(id)).map(IndexEntry::submission);
    }

    /** Where a field of a result's record was written; the record's own place if that is as near as one can say. */
    public Source placeOf(Result result, String field) {
        IndexEntry entry = index.find(result.id());
        return entry != null && entry.source().equals(result.source()) ? entry.locate(field) : result.source();
    }

    /** The contract in force: the run's own, or the defaults. */
    public Contract contract() {
        return index.contract();
    }

    private static boolean getsAResult(IndexEntry entry) {
        return !entry.isReadable() || requireNonNull(entry.type()).isJudged();
    }

    /** Each waiver, and whether it clears anything, which takes judging its record. */
    private Stream<Phrase> waivers() {
        return index.contract().allWaivers().stream().map(waiver -> {
            IndexEntry entry = requireNonNull(index.find(waiver.record()));
            boolean clears = entry.isReadable()
                    && requireNonNull(entry.type()).isJudged()
                    && results.resultOf(entry)
                            .finding(waiver.rule())
                            .filter(Finding::isWaived)
                            .isPresent();
            return WaiverPhrases.phrase(clears ? "departure.waiver" : "departure.idle-waiver", waiver);
        });
    }

    /** The versions, the inputs' hashes, the contract's departures and the notices. */
    public Basis basis() {
        return basis;
    }

    /** How many results the run has. */
    public int size() {
        return judged.size();
    }

    /** The result at a place in the run, from 0, judging only what it rests on. */
    public Result result(int place) {
        return results.reported(judged.get(place));
    }

    /** Hands over each result in input order, without holding them all. */
    public Summary forEach(Consumer<Result> sink) {
        return forEach(Function.identity(), sink);
    }

    /** The same, with each result first rendered on whichever thread judged it. */
    public <T> Summary forEach(Function<Result, T> render, Consumer<T> sink) {
        return forEach(render, any -> RESULT_BYTES, sink);
    }

    /** The same, told how many bytes a rendered result takes. The more of them can wait their turn, the fewer are judged twice. */
    public <T> Summary forEach(Function<Result, T> render, ToLongFunction<T> bytes, Consumer<T> sink) {
        SummaryBuilder summary = new SummaryBuilder(basis.notices());
        RenderedResults<T> all = new RenderedResults<>(
                results,
                judged,
                result -> {
                    summary.add(result);
                    return render.apply(result);
                },
                bytes,
                waitingBytes);
        AtomicInteger done = new AtomicInteger();
        OrderedBatches<IndexEntry, T> judging = new OrderedBatches<>(all::take, rendered -> {
            sink.accept(rendered);
            progress.judged(done.incrementAndGet(), judged.size());
        });
        judged.forEach(judging::add);
        judging.finish();
        return summary.build();
    }

    /** Judges every record, and holds the results. */
    public Report report() {
        List<Result> all = new ArrayList<>(judged.size());
        Summary summary = forEach(all::add);
        return new Report(basis, Collections.unmodifiableList(all), summary);
    }

    /** The project that the contract names, if it names one. */
    public Optional<String> project() {
        return Optional.ofNullable(index.contract().header().project());
    }
}
